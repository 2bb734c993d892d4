int (*open)[], (*closed)[4], i;

void test(void) {
  i ? open : closed; // expect: int (*)[4]
  i ? closed : open; // expect: int (*)[4]
}
