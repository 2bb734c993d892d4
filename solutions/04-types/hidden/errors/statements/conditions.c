struct s { int n; } s;

void test(void) {
  for (s; 1; s) ;
  for (; s; ) ; // error: not-scalar
  do ; while (s); // error: not-scalar
}
