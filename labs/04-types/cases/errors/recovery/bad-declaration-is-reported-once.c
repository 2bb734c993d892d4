char int; // error: invalid-specifiers
void nothing; // error: incomplete-type
int list[] = 1; // error: invalid-initializer

void test(void) {
  nothing * list;
}
