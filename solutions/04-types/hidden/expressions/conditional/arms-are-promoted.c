char c, d;
unsigned u;

void test(void) {
  u ? c : d; // type: int
  c ? 1 : u; // type: unsigned int
}
