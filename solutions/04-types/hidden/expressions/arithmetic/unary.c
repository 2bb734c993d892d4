unsigned u;
char c;

void test(void) {
  +c; // type: int
  ~c; // type: int
  -u; // type: unsigned int
  !u; // type: int
}
