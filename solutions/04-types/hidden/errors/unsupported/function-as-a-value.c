int f(void);
void each(int action(int)); // error: function-pointers

void test(void) {
  &f; // error: function-pointers
  (*f)(); // error: function-pointers
  (f)();
}
