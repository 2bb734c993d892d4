int b[8][10];

void test(void) {
  b + 1; // type: int (*)[10]
  *b + 1; // type: int *
  &b; // type: int (*)[8][10]
}
