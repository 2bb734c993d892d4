void test(void) {
  for (char c = 0, a[] = {c, 2}; c; ) ; // type: char; char [2]
}
