// extensions: goto
void f(void) {
  top: goto bottom; // error: undefined-label
  top: ; // error: duplicate-label
}
