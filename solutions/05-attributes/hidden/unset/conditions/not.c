int f(int n) {
  int a, b;
  if (!(n && (a = n))) n++; else n = a;
  if (!(n && (b = n))) n = b; // warning: used-before-set
  return n;
}
int g(int n) {
  int a, b;
  if (~(n || (a = n))) n = a; // warning: used-before-set
  return !(n && (b = n)) || b;
}
