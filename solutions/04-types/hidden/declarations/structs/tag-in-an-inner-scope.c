struct s { int a; } outer;

void test(void) {
  struct s { char (*b)[2]; char c; } inner;
  struct s *p[2]; // type: struct s *[2]
}
