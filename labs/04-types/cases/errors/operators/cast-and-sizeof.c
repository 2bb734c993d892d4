struct s { int a; } s;

void test(void) {
  (int)s; // error: invalid-cast
  sizeof(void); // error: invalid-sizeof
  if (s) ; // error: not-scalar
}
