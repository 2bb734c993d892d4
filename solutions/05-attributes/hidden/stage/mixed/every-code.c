int *start;
int *end = start + 1; // error: non-constant-initializer
int f(void) { // error: frame-too-large
  char all[300000000];
  int i;
  all[i] = 0; // warning: used-before-set
} // warning: missing-return
