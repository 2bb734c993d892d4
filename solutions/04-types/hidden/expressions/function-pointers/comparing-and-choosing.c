// extensions: function-pointers
int a(int), b();
void f(int (*p)(int)) {
  p == a; // type: int
  p != (void *)0; // type: int
  p ? a : b; // type: int (*)(int)
  !a; // type: int
}
