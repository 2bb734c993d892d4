struct s { int m; } a, b;
int c;

void test(void) {
  (a = b).m = 1; // error: not-assignable
  &(c, b).m; // error: not-addressable
  (c, a).m++; // error: not-assignable
  (&a)->m = 1;
}
