void exit(int status) {}
int f(void) {
  exit(1);
} // warning: missing-return
