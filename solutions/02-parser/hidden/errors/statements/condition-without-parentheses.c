void f(int a) {
  while a > 0 { } // error: syntax-error
}
