void use(int, int);
void f(void) {
  int a, b, c, d, late;
  a = b = 0;
  use(a, (c = b, c));
  int pair[2] = {late, d}; // warning: used-before-set
  int *p = &late;
}
