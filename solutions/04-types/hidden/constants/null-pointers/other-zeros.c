int *p;

void test(void) {
  p = '\0'; // type: int *
  p = 0u; // type: int *
  p = (char)256; // type: int *
  p != !sizeof p; // type: int
}
