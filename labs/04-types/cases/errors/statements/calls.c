int add(int a, int b);
int n;

void test(void) {
  add(1); // error: argument-count
  n(1); // error: not-a-function
  add(1, "2"); // error: incompatible-types
}
