void f(int a) {
  while (a) a--;
  else a++; // error: syntax-error
}
