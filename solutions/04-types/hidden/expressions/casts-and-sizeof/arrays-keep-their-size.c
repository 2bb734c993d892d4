int b[8][10];

void test(void) {
  sizeof b; // expect: unsigned int = 320
  sizeof b[0]; // expect: unsigned int = 40
  sizeof(b + 0); // expect: unsigned int = 4
  sizeof "hello"; // expect: unsigned int = 6
}
