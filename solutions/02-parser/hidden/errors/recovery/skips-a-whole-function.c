int first;
number f(int a) { // error: syntax-error
  int b = a;
  return b;
}
int c = ; // error: syntax-error
