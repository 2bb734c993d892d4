void f(void) {
  char c;
  char c; // error: redeclared
  char c; // error: redeclared
}
