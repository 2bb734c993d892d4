int a, b, c;

void test(void) {
  a + b = c; // error: not-assignable
}
