void f(int a) {
  do break; while (a)
} // error: syntax-error
