char s[4], t[9];

void test(void) {
  s - t; // type: int
  s == "x"; // type: int
  *"x"; // type: char
}
