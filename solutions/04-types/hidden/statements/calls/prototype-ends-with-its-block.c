void take();

void test(void) {
  {
    void take(unsigned);
    take(1); // expect: void
  }
  take(1); // expect: void
}
