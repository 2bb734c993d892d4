void f(int a) {
  if (a 1) { // error: syntax-error
    int b = 1;
    int c = ; // error: syntax-error
    a;
    a a; // error: syntax-error
  }
}
