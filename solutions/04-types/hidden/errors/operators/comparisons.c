int *p, i;
unsigned *u;
void *v;

void test(void) {
  p == u; // error: invalid-operands
  p == 1; // error: invalid-operands
  p != i; // error: invalid-operands
  p > 0; // error: invalid-operands
  p < v; // error: invalid-operands
  p - u; // error: invalid-operands
}
