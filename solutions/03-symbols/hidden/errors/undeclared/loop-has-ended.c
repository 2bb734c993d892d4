int f(void) {
  for (int i = 0; i < 3; i++) {}
  do { int again = 0; } while (again); // error: undeclared
  return i; // error: undeclared
}
