// extensions: union
union u { int i; };
void f(void) {
  struct u *p; // error: wrong-tag-kind
  { struct u { int j; } hides; }
}
