// extensions: goto
int f(int n) {
  int x, y;
  if (n) x = 1; else goto fail;
  return x + y; // warning: used-before-set
fail:
  return 0;
}
