struct s { char m; } s, t;
void *v;
int i;

void test(void) {
  i ? s : t; // type: struct s
  i ? *v : *v; // type: void
}
