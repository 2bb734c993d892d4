void f(int a) {
  if (a >) { // error: syntax-error
    a = 1;
    a = 2;
  }
  a = 3;
  a = [4]; // error: syntax-error
}
