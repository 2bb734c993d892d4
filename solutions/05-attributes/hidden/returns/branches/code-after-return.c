int f(int n) {
  { return n; }
  n++;
}
char *g(int n) {
  if (n) { n--; } else { return "none"; }
} // warning: missing-return
