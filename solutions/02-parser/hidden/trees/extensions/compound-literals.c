struct point { int x, y; };
int f(void) {
  int a[3] = { [1] = 5 }; // error: needs-extension
  struct point p = { .y = 2 }; // error: needs-extension
  a[0] = sizeof (int[]){1, 2}[0]; // error: needs-extension
  return (struct point){3, 4}.x + p.y; // error: needs-extension
}
