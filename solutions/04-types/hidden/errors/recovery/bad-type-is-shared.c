int char a, *b, c[2]; // error: invalid-specifiers
int d[-1]; // error: invalid-length
void e; // error: incomplete-type
void f(int char n) {} // error: invalid-specifiers

void test(void) {
  *a + b + c;
  d / 2;
  -e;
  f(1, 2);
}
