int a[3];
int b[8][10];

void test(void) {
  a; // type: int *
  b; // type: int (*)[10]
}
