void f(void) {
  for (struct s { int x; } v = {0}; v.x < 3; v.x++) {} // error: non-variable-in-for
}
