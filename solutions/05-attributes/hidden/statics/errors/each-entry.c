int x;
int a[4] = {
  1,
  x, // error: non-constant-initializer
  3,
  4 % 0, // error: non-constant-initializer
};
void f(void) { int locals[2] = {x, x + 1}; }
