// extensions: function-pointers
int twice(int n);
void f(int (*p)(int)) {
  twice; // type: int (*)(int)
  p = &twice; // type: int (*)(int)
  p(1); // type: int
  (*p)(2); // type: int
}
