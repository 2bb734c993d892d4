struct s { void v; int n; } s; // error: incomplete-type
char bytes[sizeof(struct s) - 4];

void test(void) {
  s.v + 1;
  *s.n; // error: invalid-operands
}
