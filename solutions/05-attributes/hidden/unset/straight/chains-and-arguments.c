void use(int, int);
void f(void) {
  int a, b, c, d, late;
  struct { int m; } whole;
  a = b = whole.m;
  use(a, (c = b, c));
  int pair[2] = {late, d}; // warning: used-before-set
  int *p = &late;
}
