// extensions: switch
int f(int n) {
  int x, y;
  switch (n) { case 0: x = 1; break; case 1: x = 2; }
  switch (n) { case 0: y = 1; break; default: y = 2; }
  return x + y; // warning: used-before-set
}
