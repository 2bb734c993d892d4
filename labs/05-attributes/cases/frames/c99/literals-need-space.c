// extensions: c99
struct point { int x, y; };
int f(int n) {
  struct point *p = &(struct point){n, 1};
  int *list = (int[]){1, 2, 3};
  return p->x + list[n];
}
