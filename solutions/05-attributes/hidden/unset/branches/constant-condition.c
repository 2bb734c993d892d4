int f(void) {
  int a, b, c, d;
  if (1 + 1) a = 1;
  if (0) { b = c; }
  if (-1) d = 1; else b = c;
  if (-0) b = c; else a = d;
  return a + b; // warning: used-before-set
}
