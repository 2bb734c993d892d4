void test(void) {
  '\n'; // type: int = 10
  '\xff'; // type: int = -1
  0xffffffff; // type: unsigned int = 4294967295
}
