int f(int n) {
  int a, b, c;
  for (;;) { while (n) break; a = 1; break; }
  do { for (; n; n--) continue; b = a; } while (b);
  for (;;) { if (n) break; c = 1; }
  return c; // warning: used-before-set
}
