// extensions: const
void f(int c, const int *a, int *b, void *v) {
  c ? a : b; // type: const int *
  c ? v : a; // type: const void *
  a == b; // type: int
  b - a; // type: int
}
