// extensions: storage
void f(void) {
  for (static int i; ; ) {} // error: non-variable-in-for
  for (extern int j; ; ) {} // error: non-variable-in-for
  for (auto int k; ; ) {}
}
