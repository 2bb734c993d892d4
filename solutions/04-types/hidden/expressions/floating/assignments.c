// extensions: floating
void f(float x, char c, int i) {
  i *= 1.5; // type: int
  x += c; // type: float
  c = x; // type: char
  x--; // type: float
}
