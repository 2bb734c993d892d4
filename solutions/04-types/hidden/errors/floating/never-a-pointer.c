// extensions: floating
void f(float x, char *p) {
  (char *)x; // error: invalid-cast
  (double)p; // error: invalid-cast
  p = 0.0; // error: incompatible-types
  p += x; // error: invalid-operands
}
