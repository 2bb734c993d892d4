void f(int a) {
  while (a) int b; // error: syntax-error
}
