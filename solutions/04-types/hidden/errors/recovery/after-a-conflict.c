int x;
char *x; // error: conflicting-types

void test(void) {
  x = x * *x;
}
