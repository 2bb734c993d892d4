struct hidden *h;
int (*open)[], (*closed)[3];

void test(void) {
  &*h; // expect: struct hidden *
  (*open)[1]; // expect: int
  open == closed; // expect: int
}
