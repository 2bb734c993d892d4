// extensions: goto
int f(int n) {
  int x;
top:
  n += x; // warning: used-before-set
  x = 1;
  if (n < 9) goto top;
  return x;
}
