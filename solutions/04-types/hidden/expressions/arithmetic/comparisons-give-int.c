unsigned u, v;
char c;

void test(void) {
  u == v; // expect: int
  c >= u; // expect: int
  (u > v) - 1; // expect: int
  c != c; // expect: int
}
