int f(void) {
  int a, b, c;
  if (1 + 1) a = 1;
  if (0) { b = c; }
  return a + b; // warning: used-before-set
}
