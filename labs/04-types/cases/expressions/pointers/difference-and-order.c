int *p, *q;

void test(void) {
  p - q; // expect: int
  p < q; // expect: int
}
