// extensions: floating
void f(double d, int *p) {
  d % 2; // error: invalid-operands
  ~d; // error: invalid-operands
  p[d]; // error: invalid-operands
}
