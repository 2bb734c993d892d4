void exit(int);
int checked(int n) { if (n > 0) return n; else exit(2); }
int unchecked(int n) {
  if (n < 0) exit(2);
} // warning: missing-return
