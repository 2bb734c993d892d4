int b[8][10];

void test(void) {
  b + 1; // expect: int (*)[10]
  *b + 1; // expect: int *
  &b; // expect: int (*)[8][10]
}
