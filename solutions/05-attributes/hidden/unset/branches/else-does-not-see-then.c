int f(int n) {
  int a, b;
  if (n) a = b = 1;
  else b = a; // warning: used-before-set
  return a + b;
}
