int a[4];
char c;

void test(void) {
  c + a; // type: int *
  2[a]; // type: int
  a - c; // type: int *
  a[1u]; // type: int
}
