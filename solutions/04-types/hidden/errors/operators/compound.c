int *p, *q, i;

void test(void) {
  p -= q; // error: invalid-operands
  i += p; // error: invalid-operands
  p *= 2; // error: invalid-operands
}
