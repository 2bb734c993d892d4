// extensions: c99
int *f(void) {
  return (int[]){ [where] = what }; // error: undeclared, undeclared
}
