struct s { int n; char text[4]; } a, b, c;

void test(void) {
  a = c = b; // type: struct s
}
