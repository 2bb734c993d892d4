char *x[100];

void test(void) {
  *x[3]; // type: char
}
