// extensions: switch
int f(int n) {
  int x;
  switch (n) { case 0: x = 1; break; case 1: x = 2; }
  return x; // warning: used-before-set
}
