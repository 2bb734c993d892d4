struct { int a; } c;

void test(void) {
  &c.a;
  &(c.a + 1); // error: not-addressable
}
