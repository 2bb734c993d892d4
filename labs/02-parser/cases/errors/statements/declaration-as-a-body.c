void f(int a) {
  if (a) int b; // error: syntax-error
}
