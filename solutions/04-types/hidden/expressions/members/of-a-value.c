struct s { int n; char text[4]; } a, b;

void test(void) {
  (a, b).n; // type: int
  (a, b).text; // type: char *
}
