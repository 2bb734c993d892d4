void f(void) {
  for (int g(void); ; ) {} // error: non-variable-in-for
}
