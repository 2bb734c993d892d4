void f(int a) {
  a = 1
  while (a) a--; // error: syntax-error
  int b = 2
  if (b) return; // error: syntax-error
}
