int f(int a) {
  return a a; // error: syntax-error
}
int g(int b) {
  int c = b;
  return c +; // error: syntax-error
}
