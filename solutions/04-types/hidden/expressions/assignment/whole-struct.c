struct s { int n; char text[4]; } a, b, *p;

void test(void) {
  a = *p = b; // type: struct s
  (a = b).n; // type: int
  (a = b).text[1]; // type: char
}
