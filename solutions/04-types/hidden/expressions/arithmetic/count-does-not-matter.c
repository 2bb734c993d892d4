int i;
char c;

void test(void) {
  i >> 1u; // type: int
  1u << i; // type: unsigned int
  c >> c; // type: int
}
