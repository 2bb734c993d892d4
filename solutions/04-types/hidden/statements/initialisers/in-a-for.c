void test(void) {
  for (char c = 0, a[] = {c, 2}; c; c++) ; // expect: char; char [2]
}
