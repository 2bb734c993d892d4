// extensions: storage
void f(void) {
  extern int a;
  int a; // error: redeclared
  int b;
  extern int b; // error: redeclared
}
