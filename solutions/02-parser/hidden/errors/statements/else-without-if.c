void f(int a) {
  while (a) break;
  else return; // error: syntax-error
}
