void f(int a) {
  while a { } // error: syntax-error
}
