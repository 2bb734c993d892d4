// extensions: goto
int stays(int n) {
  goto in;
  while (1) { in: n++; }
}
int leaves(int n) {
  goto in;
  while (1) { return 1; in: break; }
} // warning: missing-return
