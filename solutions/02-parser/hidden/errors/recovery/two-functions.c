int f(int a) {
  return a a; // error: syntax-error
}
int g(int b) {
  while (b) b--;
  return b +; // error: syntax-error
}
