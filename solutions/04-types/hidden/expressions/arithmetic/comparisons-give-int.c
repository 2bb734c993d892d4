unsigned u, v;
char c;

void test(void) {
  u == v; // type: int
  c >= u; // type: int
  (u > v) - 1; // type: int
  c != c; // type: int
}
