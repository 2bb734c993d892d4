void f(void) {
  do ghost++; // error: undeclared
  while (ghost);
}
