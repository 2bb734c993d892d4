void test(int n) {
  int a[1 / 0 ? 1 : 2]; // error: variable-length-array
  int b[1 ? 2 : n]; // error: variable-length-array
}
