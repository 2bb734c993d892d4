int *p;

void test(void) {
  p = '\0'; // expect: int *
  p = 0u; // expect: int *
  p = (char)256; // expect: int *
  p != !sizeof p; // expect: int
}
