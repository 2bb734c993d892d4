int f(int n) {
  int a, b;
  if (!(n && (a = n))) return 0;
  if (!(a && (b = n))) return b; // warning: used-before-set
  return a;
}
