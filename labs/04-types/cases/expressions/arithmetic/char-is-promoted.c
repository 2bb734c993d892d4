char c;

void test(void) {
  c + c; // type: int
  -c; // type: int
  !c; // type: int
}
