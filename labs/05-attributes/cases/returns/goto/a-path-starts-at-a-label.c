// extensions: goto
int loops(int n) {
again:
  if (n) return n;
  goto again;
}
int skips(int n) {
  if (n) goto end;
  return 0;
end:
  n++;
} // warning: missing-return
