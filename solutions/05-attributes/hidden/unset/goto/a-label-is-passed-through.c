// extensions: goto
int f(int n) {
  int x, y;
  y = n;
top:
  n += x + y; // warning: used-before-set
  x = 1;
  if (n < 9) goto top;
  return x;
}
