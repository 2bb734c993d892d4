unsigned u;
char c;

void test(void) {
  u >> c; // type: unsigned int
  (c << u) - 1; // type: int
}
