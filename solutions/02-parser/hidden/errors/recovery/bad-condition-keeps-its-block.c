void f(int a) {
  if (a >) { // error: syntax-error
    int b = 1;
    return;
  }
  int c = 3;
  int d = [4]; // error: syntax-error
}
