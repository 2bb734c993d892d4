int f(void) {
  n = 1; // error: undeclared
  int n = 2;
  return n;
}
