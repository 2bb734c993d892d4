int inner(int n) { while (1) { while (n) break; } }
int outer(int n) {
  while (1) { while (n) n--; break; }
} // warning: missing-return
