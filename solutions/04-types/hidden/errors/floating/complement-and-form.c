// extensions: floating
void f(double d) {
  ~d; // error: invalid-operands
  int a[1 || (int)d]; // error: variable-length-array
}
