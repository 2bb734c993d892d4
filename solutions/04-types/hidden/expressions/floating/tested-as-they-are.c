// extensions: floating
void f(double d, float x, int *p) {
  !d; // type: int
  -x; // type: float
  x && p; // type: int
  d ? x : 1; // type: float
  (int)d % 2; // type: int
}
