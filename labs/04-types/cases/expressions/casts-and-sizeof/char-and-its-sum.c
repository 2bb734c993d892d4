char c;

void test(void) {
  sizeof c; // expect: unsigned int = 1
  sizeof(c + 1); // expect: unsigned int = 4
}
