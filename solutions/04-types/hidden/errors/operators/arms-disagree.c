struct a { int n; } a;
struct b { int n; } b;
int *p, i;
void *v;

void test(void) {
  i ? a : b; // error: invalid-operands
  i ? p : 1; // error: invalid-operands
  i ? p : "s"; // error: invalid-operands
  i ? *v : 0; // error: invalid-operands
  a ? 1 : 2; // error: not-scalar
}
