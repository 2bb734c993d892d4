char *p;

void test(void) {
  p = 1 - 1; // type: char *
}
