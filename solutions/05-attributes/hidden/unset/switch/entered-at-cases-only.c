// extensions: switch
int f(int n) {
  int x, y;
  switch (n) { n = x; case 0: break; default: y = 1; }
  return y; // warning: used-before-set
}
