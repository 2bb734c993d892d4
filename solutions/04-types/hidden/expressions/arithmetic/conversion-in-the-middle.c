char a, b;
unsigned u;

void test(void) {
  a * b + u * a - (b + 1); // type: unsigned int
}
