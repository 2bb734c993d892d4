int f(void) {
  return (int); // error: syntax-error
}
