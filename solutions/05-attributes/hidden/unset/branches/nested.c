int f(int m, int n) {
  int all, most;
  if (m) { if (n) all = most = 1; else all = 2; } else all = most = 3;
  m = all;
  return most; // warning: used-before-set
}
