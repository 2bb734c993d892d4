struct t { int x; };
void f(void) {
  struct t { int y; };
  struct t;
  struct t { int z; }; // error: redefined
}
