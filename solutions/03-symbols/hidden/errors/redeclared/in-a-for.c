void f(void) {
  for (int i = 0, i = 1;;) { // error: redeclared
    int i;
  }
}
