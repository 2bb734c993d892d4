struct later;

void test(void) {
  void v; // error: incomplete-type
  int a[]; // error: incomplete-type
  struct later s; // error: incomplete-type
  struct later *fine;
}
