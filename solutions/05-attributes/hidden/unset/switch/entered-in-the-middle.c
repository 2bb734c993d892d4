// extensions: switch
int f(int n) {
  int x, y;
  switch (y = n) {
    case 0: x = 1;
    case 1: return x + y; // warning: used-before-set
  }
  return y;
}
