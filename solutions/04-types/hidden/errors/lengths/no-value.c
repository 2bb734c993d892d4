void test(void) {
  int a[1 / 0]; // error: variable-length-array
  int b[!(1 << 31)]; // error: variable-length-array
  int c[(1, 2)]; // error: variable-length-array
  int d[1 + 1 % 0]; // error: variable-length-array
}
