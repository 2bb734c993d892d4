// `n || 1` does not fold, but no path finds it false.
int always(int n) { if (n || 1) return 1; }
int sometimes(int n) {
  if (!(n && 1)) return 1;
} // warning: missing-return
