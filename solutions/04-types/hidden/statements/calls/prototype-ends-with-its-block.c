void take();

void test(void) {
  {
    void take(unsigned);
    take(1); // type: void
  }
  take(1); // type: void
}
