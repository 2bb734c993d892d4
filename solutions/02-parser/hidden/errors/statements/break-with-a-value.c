void f(void) {
  for (;;) break 2; // error: syntax-error
}
