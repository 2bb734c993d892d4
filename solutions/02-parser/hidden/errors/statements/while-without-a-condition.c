void f(void) {
  while () break; // error: syntax-error
}
