int i;
unsigned u;
char c;

void test(void) {
  i / u; // expect: unsigned int
  u % c; // expect: unsigned int
  c & i; // expect: int
  u | i; // expect: unsigned int
  c ^ c; // expect: int
  c - u; // expect: unsigned int
}
