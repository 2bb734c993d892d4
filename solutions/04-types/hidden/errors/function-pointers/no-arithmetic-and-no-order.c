// extensions: function-pointers
void f(void (*p)(void)) {
  p + 1; // error: invalid-operands
  p < p; // error: invalid-operands
  sizeof *p; // error: invalid-sizeof
  *p = f; // error: not-assignable
}
