void test(void) {
  1; // expect: int = 1
  1u; // expect: unsigned int = 1
  'a'; // expect: int = 97
  "abc"; // expect: char *
}
