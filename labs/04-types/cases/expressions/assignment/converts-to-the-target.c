char c;
int i;

void test(void) {
  c = i; // type: char
  i = c = 300; // type: int
}
