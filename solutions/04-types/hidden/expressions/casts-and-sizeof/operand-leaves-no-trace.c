char c, text[5];

void test(void) {
  sizeof(c / 0); // type: unsigned int = 4
  sizeof c; // type: unsigned int = 1
  sizeof(c, text); // type: unsigned int = 4
  sizeof(text); // type: unsigned int = 5
}
