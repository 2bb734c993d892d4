int n;

void test(void) {
  int a[1 || n]; // error: variable-length-array
  int b[1 ? 2 : n]; // error: variable-length-array
  int c["ab"[0]]; // error: variable-length-array
  int d[(int)(char *)4]; // error: variable-length-array
}
