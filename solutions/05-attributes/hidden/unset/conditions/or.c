int f(int n) {
  int a, b, c;
  if (n || (a = 1) > 5) n++; else n = a;
  if (n || (b = 1) > 5) n = b; // warning: used-before-set
  n || (c = 1);
  return c; // warning: used-before-set
}
