int *p;

void test(void) {
  int a[0] = {1, -p}; // error: invalid-length, invalid-operands
  int b[2] = -p; // error: invalid-operands
  struct { int n; } c[1] = {-p}; // error: invalid-operands
  int d[] = 0; // error: invalid-initializer
  -d;
}
