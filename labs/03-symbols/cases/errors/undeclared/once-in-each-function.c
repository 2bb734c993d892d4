void f(void) {
  total = 1; // error: undeclared
  total++;
}
void g(void) {
  total = 2; // error: undeclared
}
