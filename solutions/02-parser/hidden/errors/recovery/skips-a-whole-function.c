int first;
number f( // error: syntax-error
  int a,
  int b,
  int c,
  int d,
  int e
) {
  int v = a;
  return v;
  int w = b;
  return w;
  int x = c;
  return x;
  int y = d;
  return y;
}
int last = ; // error: syntax-error
