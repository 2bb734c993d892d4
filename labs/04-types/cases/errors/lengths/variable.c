void f(int n) {
  int a[n]; // error: variable-length-array
}
