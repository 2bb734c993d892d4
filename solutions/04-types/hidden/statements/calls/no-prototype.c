int old();
char c;

void test(void) {
  old(c, 1u, "s"); // expect: int
  old(); // expect: int
  int old(int, unsigned, char *);
}
