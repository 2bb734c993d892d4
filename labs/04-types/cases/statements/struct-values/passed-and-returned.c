// extensions: struct-values
struct point { int x, y; };
struct point flip(struct point p) {
  struct point result = {p.y, p.x};
  return p.x ? flip(result) : result;
}
