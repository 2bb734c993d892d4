int sign(int n) {
  if (n < 0) return -1; else if (n > 0) return 1; else return 0;
}
int almost(int n) {
  if (n < 0) return -1; else if (n >= 0) return 1;
} // warning: missing-return
