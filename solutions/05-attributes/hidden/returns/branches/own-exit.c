void exit(int status) {}
int f(void) {
  exit(1);
} // warning: missing-return
int g(void) { return 1; exit(1); }
