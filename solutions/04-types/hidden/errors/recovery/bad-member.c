struct s { void v; int n; } s, list[2] = {1, 2, 3, 4, 5}; // error: incomplete-type
char bytes[sizeof(struct s) - 4], more[sizeof list - 8];

void test(void) {
  s.v + 1;
  s.lacking;
  *s.n; // error: invalid-operands
}
