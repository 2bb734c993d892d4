int f(int n) {
  int a;
  if (n && (a = n - 1)) return a;
  return a; // warning: used-before-set
}
