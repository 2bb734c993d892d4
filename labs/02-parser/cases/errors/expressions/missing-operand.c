int f(int a) {
  return a + ; // error: syntax-error
}
