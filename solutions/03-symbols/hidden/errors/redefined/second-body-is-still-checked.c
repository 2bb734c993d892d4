int f(void) { return 0; }
int f(void) { // error: redefined
  return unknown; // error: undeclared
}
