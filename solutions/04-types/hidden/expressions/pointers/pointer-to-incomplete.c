struct hidden *h;
int (*open)[], (*closed)[3];

void test(void) {
  &*h; // type: struct hidden *
  (*open)[1]; // type: int
  open == closed; // type: int
}
