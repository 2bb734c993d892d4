void f(void) {
  while () {} // error: syntax-error
}
