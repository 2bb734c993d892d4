int *p, i;
int f(void) {
  int a[2] = {p + p, 1}; // error: invalid-operands
  int b[p * 2]; // error: invalid-operands
  while (*i) -b; // error: invalid-operands
  return p / 2; // error: invalid-operands
}
