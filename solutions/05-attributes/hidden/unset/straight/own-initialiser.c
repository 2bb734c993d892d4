int f(void) {
  int a = a + 1; // warning: used-before-set
  int b = (b = 2) + 1, c = b;
  int d;
  d = d; // warning: used-before-set
  return a + c + d;
}
