int *p, i;

void test(void) {
  i = -(p * p) + 1; // error: invalid-operands
  p = i; // error: incompatible-types
}
