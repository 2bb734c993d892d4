int f(int a) {
  a = a * ; // error: syntax-error
  a++;
  return (a; // error: syntax-error
}
