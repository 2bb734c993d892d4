char word[9];
int i;

void test(void) {
  i ? "yes" : "no"; // type: char *
  word ? word : ""; // type: char *
}
