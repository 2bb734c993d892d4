void f(int x) {
  { int x; { char x[9]; { int *x; } } }
}
