int f(int n) {
  int a, b, c;
  n = (a = n) && a && (b = 1);
  n = 0 && c;
  while (n && (c = n--)) a += c;
  return b; // warning: used-before-set
}
