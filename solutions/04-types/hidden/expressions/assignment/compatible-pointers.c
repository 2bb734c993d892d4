int (*open)[], m[2][3], (*closed)[3];

void test(void) {
  open = m; // expect: int (*)[]
  closed = open; // expect: int (*)[3]
}
