int f(int n) {
  int a, b, c;
  n ? (a = 1) : (a = b = 2);
  n = a && (c = 1) ? c : 0;
  return b; // warning: used-before-set
}
