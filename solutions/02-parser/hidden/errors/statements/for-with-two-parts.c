void f(int a) {
  for (a; a) { } // error: syntax-error
}
