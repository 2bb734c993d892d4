struct s { int n; } s;

void test(void) {
  (void)s; // expect: void
  (void)(void)0; // expect: void
  sizeof(char) - 2; // expect: unsigned int
}
