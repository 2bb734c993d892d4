void *v;
int i;

void test(void) {
  v == i; // error: invalid-operands
  i != v; // error: invalid-operands
  1 + v; // error: invalid-operands
}
