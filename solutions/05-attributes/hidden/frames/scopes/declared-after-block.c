void f(void) {
  int a;
  { int b; int c; }
  int d;
  { int e; { int g; } int h; }
  int i;
}
