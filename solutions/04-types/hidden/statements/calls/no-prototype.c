int old();
char c;

void test(void) {
  old(c, 1u, "s"); // type: int
  old(); // type: int
  int old(int, unsigned, char *);
}
