int f(int n)[2] { // error: invalid-derivation
  *n; // error: invalid-operands
  return "anything";
  return;
}
int char main(void) { // error: invalid-specifiers
  *f(1, 2);
}
