// extensions: const
struct inner { const int id[1]; };
struct outer { struct inner inner; int free; } a, b;
void f(const struct outer *p) {
  a = b; // error: not-assignable
  a.free = 1;
  p->free = 1; // error: not-assignable
}
