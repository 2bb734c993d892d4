void f(int n) {
  while (n) { int a[2]; do { int b[3]; for (int c = 0, d = 1; c < d; c++) { int e[4]; } } while (n); }
}
