struct s { int a; } s;
int *p;

void test(void) {
  (struct s)s; // error: invalid-cast
  (int[2])p; // error: invalid-cast
  (int)(void)0; // error: invalid-cast
}
