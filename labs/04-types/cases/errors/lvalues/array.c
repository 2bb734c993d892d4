int a[2], b[2];

void test(void) {
  a = b; // error: not-assignable
}
