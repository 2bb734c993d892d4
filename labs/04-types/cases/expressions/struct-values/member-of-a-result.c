// extensions: struct-values
struct point { int x, y; };
struct point origin(void);
void f(struct point p) {
  origin().x; // type: int
  p = origin(); // type: struct point
}
