void *v;
int *p, a[2];

void test(void) {
  v = p; // expect: void *
  p = v; // expect: int *
  v = a; // expect: void *
}
