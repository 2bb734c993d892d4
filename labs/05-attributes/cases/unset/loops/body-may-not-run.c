int f(int n) {
  int a, b;
  do a = n; while (n--);
  while (n--) b = a;
  return b; // warning: used-before-set
}
