char word[9];
int i;

void test(void) {
  i ? "yes" : "no"; // expect: char *
  word ? word : ""; // expect: char *
}
