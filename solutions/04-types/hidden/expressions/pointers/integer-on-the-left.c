int a[4];
char c;

void test(void) {
  c + a; // expect: int *
  2[a]; // expect: int
  a - c; // expect: int *
  a[1u]; // expect: int
}
