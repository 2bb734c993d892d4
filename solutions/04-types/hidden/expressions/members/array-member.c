struct row { char mark; int cells[4]; } rows[3];

void test(void) {
  rows[1].cells[2]; // expect: int
  rows->cells; // expect: int *
  &rows[0].cells; // expect: int (*)[4]
}
