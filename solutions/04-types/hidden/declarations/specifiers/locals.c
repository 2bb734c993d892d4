int x; // type: int

void test(void) {
  char x; // type: char
  unsigned y; // type: unsigned int
  {
    int unsigned x; // type: unsigned int
  }
}
