void *v, *w;
int *p;

void test(void) {
  p == v; // type: int
  v != p; // type: int
  v <= w; // type: int
  !v; // type: int
}
