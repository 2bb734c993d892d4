int f(int n) {
  int previous;
  for (int i = 0; i < n; i++) {
    if (i > 0) n -= previous; // warning: used-before-set
    previous = i;
  }
  return n;
}
