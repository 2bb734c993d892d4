// extensions: integers
void f(int i, signed char *p) {
  1L; // type: long = 1
  0x80000000l; // type: unsigned long = 2147483648
  i ? 1ul : -1; // type: unsigned long
  1L < 2u; // type: int
  p + 1L; // type: signed char *
}
