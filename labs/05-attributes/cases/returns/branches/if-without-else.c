int both(int n) {
  if (n) return 1; else return 2;
}
int one(int n) {
  if (n) return 1;
} // warning: missing-return
