char twice(char c) { return c ? twice(twice(c - 1)) : c; }
int log(char level, ...);

void test(void) {
  log(1, twice(2), (char)3); // type: int
}
