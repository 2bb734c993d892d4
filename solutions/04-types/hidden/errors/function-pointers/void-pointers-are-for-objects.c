// extensions: function-pointers
void f(void *v, void (*p)(void)) {
  v = p; // error: incompatible-types
  (void *)p; // error: invalid-cast
  (void (*)(void))v; // error: invalid-cast
  v == p; // error: invalid-operands
}
