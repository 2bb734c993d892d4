// extensions: struct-values
struct box { struct inner { int n; } inner; };
struct box make(int);
void f(int c, struct box b) {
  (c ? make(1) : b).inner; // type: struct inner
  (c, make(2)).inner.n; // type: int
}
