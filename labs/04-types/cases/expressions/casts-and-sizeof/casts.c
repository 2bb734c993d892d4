int i, *p;

void test(void) {
  (char)i; // type: char
  (char *)p; // type: char *
  (unsigned)p + 1; // type: unsigned int
  (void)i; // type: void
}
