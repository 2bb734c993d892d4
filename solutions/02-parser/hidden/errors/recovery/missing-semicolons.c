void f(int a) {
  int b = 1
  while (a) break; // error: syntax-error
  int c = 2
  if (b) return; // error: syntax-error
}
