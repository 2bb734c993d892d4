struct s { int n; } outer;

void test(void) {
  struct s { int n; } inner;
  inner = outer; // error: incompatible-types
  struct s *p = &outer; // error: incompatible-types
}
