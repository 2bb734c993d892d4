int f(int n) { do { while (n) continue; return 1; } while (n); }
int g(int n) {
  do { if (n) break; return 1; } while (1);
} // warning: missing-return
