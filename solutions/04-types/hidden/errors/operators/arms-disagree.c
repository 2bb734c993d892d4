struct a { int n; } a;
struct b { int n; } b;
int *p, i;

void test(void) {
  i ? a : b; // error: invalid-operands
  i ? p : 1; // error: invalid-operands
  i ? p : "s"; // error: invalid-operands
  i ? (void)0 : 0; // error: invalid-operands
}
