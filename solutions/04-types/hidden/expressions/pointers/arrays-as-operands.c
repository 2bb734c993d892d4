char s[4], t[9];

void test(void) {
  s - t; // expect: int
  s == "x"; // expect: int
  *"x"; // expect: char
}
