int endless(int n) {
  while (1) if (n--) return n;
}
int broken(int n) {
  while (1) if (n--) break;
} // warning: missing-return
