void test(void) {
  char s[] = "a\0b" "c"; // expect: char [5]
  char first[] = {"xy"[0], 0}; // expect: char [2]
}
