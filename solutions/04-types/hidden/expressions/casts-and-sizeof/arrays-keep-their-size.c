int b[8][10];

void test(void) {
  sizeof b; // type: unsigned int = 320
  sizeof b[0]; // type: unsigned int = 40
  sizeof(b + 0); // type: unsigned int = 4
  sizeof "hello"; // type: unsigned int = 6
}
