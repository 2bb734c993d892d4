int i, *p;

void test(void) {
  (char)i; // expect: char
  (char *)p; // expect: char *
  (unsigned)p + 1; // expect: unsigned int
  (void)i; // expect: void
}
