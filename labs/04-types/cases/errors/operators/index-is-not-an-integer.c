int a[3], *p;

void test(void) {
  a[p]; // error: invalid-operands
}
