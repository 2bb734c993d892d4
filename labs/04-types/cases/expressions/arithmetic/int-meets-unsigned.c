unsigned u;

void test(void) {
  2 * u; // type: unsigned int
  -1 < u; // type: int
}
