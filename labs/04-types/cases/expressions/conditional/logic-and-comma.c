char c;
int *p, a[3];

void test(void) {
  c && p; // expect: int
  p, c; // expect: char
  c, a; // expect: int *
}
