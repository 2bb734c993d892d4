struct s { char m; } s, t;
int i;

void test(void) {
  i ? s : t; // type: struct s
  (i ? s : t).m; // type: char
  i ? (void)s : (void)0; // type: void
}
