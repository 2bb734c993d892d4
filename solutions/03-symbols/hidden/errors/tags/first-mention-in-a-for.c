struct known { int x; };
void f(void) {
  for (struct known *p = 0; p;) {}
  for (struct { int y; } v = {0}; v.y;) {}
  for (struct unknown *p = 0; p;) {} // error: non-variable-in-for
}
