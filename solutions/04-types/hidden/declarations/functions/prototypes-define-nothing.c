int *first(int, char *[]), count, (*second(void))[3]; // expect: int
int report(char *, ...);

void test(void) {
  char *inner(unsigned n[]), letter; // expect: char
}
