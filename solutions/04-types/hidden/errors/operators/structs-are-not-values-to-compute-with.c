struct s { int a; } s, t;

void test(void) {
  s == t; // error: invalid-operands
  s < t; // error: invalid-operands
  !s; // error: invalid-operands
  s++; // error: invalid-operands
  1 && s; // error: not-scalar
  s ? 1 : 2; // error: not-scalar
}
