char c;
unsigned u;

void test(void) {
  c << u; // expect: int
  u >> c; // expect: unsigned int
}
