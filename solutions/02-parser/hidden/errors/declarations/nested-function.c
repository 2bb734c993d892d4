void f(void) {
  int g(void) { return 1; } // error: syntax-error
}
