int *first(int, char *[]), count, (*second(void))[3]; // type: int
int report(char *, ...);

void test(void) {
  char *inner(unsigned n[]), letter; // type: char
}
