int (*open)[], (*closed)[4], i;

void test(void) {
  i ? open : closed; // type: int (*)[4]
  i ? closed : open; // type: int (*)[4]
}
