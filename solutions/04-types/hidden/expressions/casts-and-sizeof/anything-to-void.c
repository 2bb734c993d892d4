struct s { int n; } s;

void test(void) {
  (void)s; // type: void
  (void)(void)0; // type: void
  sizeof(char) - 2; // type: unsigned int
}
