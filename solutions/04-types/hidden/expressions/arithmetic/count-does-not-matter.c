int i;
char c;

void test(void) {
  i >> 1u; // expect: int
  1u << i; // expect: unsigned int
  c >> c; // expect: int
}
