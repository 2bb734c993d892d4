int x;
char *x; // error: conflicting-types
unsigned x;
void f(void) { int y(int); }

void test(void) {
  int y(char *); // error: conflicting-types
  x * *x;
  y(1, 2);
}
