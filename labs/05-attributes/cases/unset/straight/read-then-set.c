int f(int parameter) {
  int a, b, c = parameter;
  a = c;
  c = a + b; // warning: used-before-set
  b = b + 1;
  return b;
}
