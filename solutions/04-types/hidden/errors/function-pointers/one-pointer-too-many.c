// extensions: function-pointers
void f(int (**pp)(void)) {
  pp(); // error: not-a-function
  f = 0; // error: not-assignable
  (*pp)();
}
