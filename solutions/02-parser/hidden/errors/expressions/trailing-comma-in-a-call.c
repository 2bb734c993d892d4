int g(int);
int f(int a) {
  return g(a, ); // error: syntax-error
}
