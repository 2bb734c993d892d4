void test(void) {
  '\n'; // expect: int = 10
  '\xff'; // expect: int = -1
  0xffffffff; // expect: unsigned int = 4294967295
}
