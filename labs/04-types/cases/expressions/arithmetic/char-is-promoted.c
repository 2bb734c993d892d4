char c;

void test(void) {
  c + c; // expect: int
  -c; // expect: int
  !c; // expect: int
}
