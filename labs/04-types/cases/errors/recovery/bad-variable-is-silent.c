void test(void) {
  void v; // error: incomplete-type
  v = 1;
  v.member[2] = *v + v(3);
}
