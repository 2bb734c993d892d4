void f(int a) {
  a = 1
  return; // error: syntax-error
}
