unsigned u;
char c;

void test(void) {
  +c; // expect: int
  ~c; // expect: int
  -u; // expect: unsigned int
  !u; // expect: int
}
