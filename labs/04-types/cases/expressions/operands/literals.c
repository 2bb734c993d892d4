void test(void) {
  1; // type: int = 1
  1u; // type: unsigned int = 1
  'a'; // type: int = 97
  "abc"; // type: char *
}
