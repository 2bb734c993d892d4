struct s { int a; } s, t;

void test(void) {
  s == t; // error: invalid-operands
  s < t; // error: invalid-operands
  0 == s; // error: invalid-operands
  !s; // error: invalid-operands
  s++; // error: invalid-operands
  1 && s; // error: not-scalar
}
