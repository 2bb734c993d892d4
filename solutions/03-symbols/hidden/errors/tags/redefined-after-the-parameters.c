void f(struct p { int x; } *a) {
  struct p { int y; } b; // error: redefined
}
