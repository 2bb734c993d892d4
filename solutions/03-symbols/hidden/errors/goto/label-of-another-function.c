// extensions: goto
void f(void) { there: ; }
void g(void) {
  goto there; // error: undefined-label
}
