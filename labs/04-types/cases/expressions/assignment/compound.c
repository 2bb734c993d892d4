char c;
unsigned u;
int *p;

void test(void) {
  c += u; // expect: char
  p -= c; // expect: int *
  c++; // expect: char
}
