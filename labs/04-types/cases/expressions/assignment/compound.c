char c;
unsigned u;
int *p;

void test(void) {
  c += u; // type: char
  p -= c; // type: int *
  c++; // type: char
}
