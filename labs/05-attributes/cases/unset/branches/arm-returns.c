int f(int n) {
  int a, b;
  if (n) a = 1; else return b; // warning: used-before-set
  return a;
}
