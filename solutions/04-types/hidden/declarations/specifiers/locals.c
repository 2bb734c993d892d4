int x; // expect: int

void test(void) {
  char x; // expect: char
  unsigned y; // expect: unsigned int
  {
    int unsigned x; // expect: unsigned int
  }
}
