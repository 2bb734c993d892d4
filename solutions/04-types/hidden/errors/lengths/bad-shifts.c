void test(void) {
  int a[(1 >> 32) + 1]; // error: variable-length-array
  int b[(1u << 32) + 1]; // error: variable-length-array
  int c[1 >> -1]; // error: variable-length-array
  int d[(-1 << 1) + 3]; // error: variable-length-array
}
