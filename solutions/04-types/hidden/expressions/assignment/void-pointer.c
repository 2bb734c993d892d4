void *v;
int *p, a[2];

void test(void) {
  v = p; // type: void *
  p = v; // type: int *
  v = a; // type: void *
}
