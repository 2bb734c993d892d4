void f(void) {
  char a;
  { int b; char c; { char *d; } }
  int e[4];
}
