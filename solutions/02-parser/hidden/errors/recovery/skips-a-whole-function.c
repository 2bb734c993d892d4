number f(int a) { // error: syntax-error
  int b = a;
  b++;
  return b;
}
int c = ; // error: syntax-error
