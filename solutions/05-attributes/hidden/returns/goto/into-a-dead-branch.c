// extensions: goto
int f(int n) {
  if (0) { rescue: n++; } else { if (n) goto rescue; return 1; }
} // warning: missing-return
int g(int n) {
  goto out;
out:
  return n;
}
