// extensions: floating
void f(float x, double y, unsigned u) {
  x * u; // type: float
  x + y; // type: double
  x < 1; // type: int
  -x; // type: float
}
