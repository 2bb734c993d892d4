void f(void) {
  int v;
  { int v; }
  int v; // error: redeclared
}
