struct point { int x; };
int f(struct point **p) {
  return (*p)->x + (*p)[1].x + (**p).x++;
}
