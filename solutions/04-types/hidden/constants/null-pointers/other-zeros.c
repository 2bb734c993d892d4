int *p;

void test(void) {
  p == 0u; // type: int
  p != !7; // type: int
  p == 0xffffffff + 1; // type: int
}
