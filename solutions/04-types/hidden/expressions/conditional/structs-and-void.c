struct s { char m; } s, t;
int i;

void test(void) {
  i ? s : t; // expect: struct s
  (i ? s : t).m; // expect: char
  i ? (void)s : (void)0; // expect: void
}
