void *v, *w;
int *p;

void test(void) {
  p == v; // expect: int
  v != p; // expect: int
  v <= w; // expect: int
  !v; // expect: int
}
