char c;
int i;
unsigned u;

void test(void) {
  i <<= u; // expect: int
  c >>= c; // expect: char
  i /= u; // expect: int
  u %= c; // expect: unsigned int
}
