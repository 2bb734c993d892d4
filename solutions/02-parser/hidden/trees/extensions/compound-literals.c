// extensions: c99
struct point { int x, y; };
int f(void) {
  int a[3] = { [1] = 5 };
  struct point p = { .y = 2 };
  a[0] = sizeof (int[]){1, 2}[0];
  return (struct point){3, 4}.x + p.y;
}
