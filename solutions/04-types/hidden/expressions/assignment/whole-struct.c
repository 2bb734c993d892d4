struct s { int n; char text[4]; } a, b, *p;

void test(void) {
  a = *p = b; // expect: struct s
  (a = b).n; // expect: int
  (a = b).text[1]; // expect: char
}
