int *p, i, two(int, int);

void test(void) {
  *i + -p; // error: invalid-operands, invalid-operands
  two(p, *i); // error: incompatible-types, invalid-operands
  1 = *i; // error: not-assignable, invalid-operands
}
