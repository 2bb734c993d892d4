void small(void) { char page[4096]; }
void f(int n) { // error: frame-too-large
  if (n) { char a[150000000]; } else { char b[150000000]; }
}
