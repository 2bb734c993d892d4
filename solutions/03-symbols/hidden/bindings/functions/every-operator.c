int g(int, int);
int f(int a, int b, int c, int *p) {
  a = -b + ~c * !a;
  b += p[c], c++, --a;
  p = &b;
  return (a && b) || *p ? g(a, (char)b) : (int)sizeof c;
}
