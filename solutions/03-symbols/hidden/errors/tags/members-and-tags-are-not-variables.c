struct point { int x; } p;
int f(void) {
  p.x = x; // error: undeclared
  return point; // error: undeclared
}
