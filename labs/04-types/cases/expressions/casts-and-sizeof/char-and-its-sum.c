char c;

void test(void) {
  sizeof c; // type: unsigned int = 1
  sizeof(c + 1); // type: unsigned int = 4
}
