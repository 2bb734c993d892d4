// extensions: union, c99
union u { int a; };
void f(void) {
  { struct u; }
  volatile struct u; // error: wrong-tag-kind
}
