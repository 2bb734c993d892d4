int i;
unsigned u;
char c;

void test(void) {
  i / u; // type: unsigned int
  u % c; // type: unsigned int
  c & i; // type: int
  u | i; // type: unsigned int
  c ^ c; // type: int
  i << u; // type: int
  c - u; // type: unsigned int
}
