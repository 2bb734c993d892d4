char c;
int *p, a[3];

void test(void) {
  c && p; // type: int
  p, c; // type: char
  c, a; // type: int *
}
