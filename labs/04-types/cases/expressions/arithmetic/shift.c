char c;
unsigned u;

void test(void) {
  c << u; // type: int
  u >> c; // type: unsigned int
}
