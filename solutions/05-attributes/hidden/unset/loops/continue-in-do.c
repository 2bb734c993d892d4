int f(int n) {
  int a, b;
  do { a = 1; if (n--) continue; b = 1; } while (a);
  return b; // warning: used-before-set
}
