int char a, *b, c[2]; // error: invalid-specifiers
int d[-1]; // error: invalid-length
int *f(void) {
  if (a.x) return b + c;
  return d / 2;
}
