unsigned u;

void test(void) {
  2 * u; // expect: unsigned int
  -1 < u; // expect: int
}
