void f(int n) {
  int a, b;
  for (; n; n -= a) a = 1;
  for (; n; n -= b) { // warning: used-before-set
    if (n == 3) continue;
    b = 1;
  }
}
