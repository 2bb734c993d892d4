void f(void) {
  int a, b, *a; // error: redeclared
}
