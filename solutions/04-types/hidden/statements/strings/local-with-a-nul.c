void test(void) {
  char s[] = "a\0b" "c"; // type: char [5]
  char first[] = {"xy"[0], 0}; // type: char [2]
}
