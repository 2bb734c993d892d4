void f(void) {
  number n; // error: syntax-error
}
