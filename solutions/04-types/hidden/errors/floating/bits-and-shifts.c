// extensions: floating
void f(int i, float x) {
  i << x; // error: invalid-operands
  i &= 1.0; // error: invalid-operands
  i /= x;
}
