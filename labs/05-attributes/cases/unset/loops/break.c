int f(int n) {
  int early, late;
  while (1) { early = n; if (n--) break; late = n; }
  n = early;
  return late; // warning: used-before-set
}
