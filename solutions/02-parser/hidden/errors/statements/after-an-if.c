void f(int a) {
  if (a) return;
  ] // error: syntax-error
}
