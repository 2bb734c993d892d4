struct row { char mark; int cells[4]; } rows[3];

void test(void) {
  rows[1].cells[2]; // type: int
  rows->cells; // type: int *
  &rows[0].cells; // type: int (*)[4]
}
