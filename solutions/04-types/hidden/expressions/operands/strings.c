void test(void) {
  ""; // type: char *
  "one" "two"; // type: char *
  "a\0b"; // type: char *
}
