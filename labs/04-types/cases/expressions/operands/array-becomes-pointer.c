int a[3];
int b[8][10];

void test(void) {
  a; // expect: int *
  b; // expect: int (*)[10]
}
