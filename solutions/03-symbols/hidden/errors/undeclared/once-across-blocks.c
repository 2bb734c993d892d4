void f(void) {
  { ghost = 1; } // error: undeclared
  { ghost = 2; }
  ghost = other + other; // error: undeclared
}
