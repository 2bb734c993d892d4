void f(int a, int b) {
  { int a; }
  a++;
  char *b; // error: redeclared
}
