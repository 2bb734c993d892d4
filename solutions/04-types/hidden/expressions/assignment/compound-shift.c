char c;
int i;
unsigned u;

void test(void) {
  i <<= u; // type: int
  c >>= c; // type: char
  i /= u; // type: int
  u %= c; // type: unsigned int
}
