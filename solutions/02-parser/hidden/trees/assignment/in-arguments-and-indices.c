int g(int, int);
int f(int a, int *p) {
  return g(a = 1, (p[0], 2)) + p[0, 1];
}
