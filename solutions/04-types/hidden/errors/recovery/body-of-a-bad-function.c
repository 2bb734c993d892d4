int f(int n)[2] { // error: invalid-derivation
  *n; // error: invalid-operands
  return "anything";
}

void test(void) {
  f(1, 2).x;
}
