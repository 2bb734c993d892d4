int f(int n) {
  int a, b;
  if (n || (a = 1) > 5) n++; else n = a;
  if (n || (b = 1) > 5) n = b; // warning: used-before-set
  return n;
}
