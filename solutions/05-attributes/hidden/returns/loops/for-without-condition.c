int f(int n) { for (;; n++) if (n > 9) return n; }
int g(int n) {
  for (; n < 9;) return n;
} // warning: missing-return
