int f(int *p) {
  return p[1); // error: syntax-error
}
