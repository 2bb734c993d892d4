int f(void) {
  return (); // error: syntax-error
}
