void test(void) {
  ""; // expect: char *
  "one" "two"; // expect: char *
  "a\0b"; // expect: char *
}
