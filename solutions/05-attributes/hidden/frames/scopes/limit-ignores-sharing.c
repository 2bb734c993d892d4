void small(void) { int page[1024]; { int line[20]; } }
void f(int n) { // error: frame-too-large
  if (n) { char a[150000000]; } else { char b[150000000]; }
}
