int *p, i;

void test(void) {
  p * 2; // error: invalid-operands
  -p; // error: invalid-operands
  i - p; // error: invalid-operands
  p << 1; // error: invalid-operands
  *i; // error: invalid-operands
  i[i]; // error: invalid-operands
}
