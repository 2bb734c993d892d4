int once(int n) {
  do return 1; while (n);
}
int maybe(int n) {
  while (n) return 1;
} // warning: missing-return
