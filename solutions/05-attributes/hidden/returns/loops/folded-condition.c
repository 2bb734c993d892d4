int f(int n) { while (1 || n) n++; }
int g(int n) { do n++; while (-1); }
int forever(int n) { while (n || !0) n++; }
int h(void) {
  while (3 - 3) return 1;
} // warning: missing-return
