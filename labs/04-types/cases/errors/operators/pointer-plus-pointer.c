int *p, *q;

void test(void) {
  p - q;
  p + q; // error: invalid-operands
}
