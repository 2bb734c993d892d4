void test(void) {
  int a[1 / 0 + 1u]; // error: variable-length-array
  int b[1 / 0 && 1]; // error: variable-length-array
  int c[0 || 1 / 0]; // error: variable-length-array
}
