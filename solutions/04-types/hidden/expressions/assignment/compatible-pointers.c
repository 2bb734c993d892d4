int (*open)[], m[2][3], (*closed)[3];

void test(void) {
  open = m; // type: int (*)[]
  closed = open; // type: int (*)[3]
}
