int f(void) = 0; // error: invalid-initializer
struct later s = {1}; // error: incomplete-type
char from[2];

void test(void) {
  char to[2] = from; // error: invalid-initializer
}
