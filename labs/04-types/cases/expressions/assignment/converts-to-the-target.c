char c;
int i;

void test(void) {
  c = i; // expect: char
  i = c = 300; // expect: int
}
