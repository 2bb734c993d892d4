int *p, *q;

void test(void) {
  p - q; // type: int
  p < q; // type: int
}
