void f(int a) {
  if (a) a--;
  ] // error: syntax-error
}
