int i;
char a[8];

void test(void) {
  (unsigned)(char)i * 2; // expect: unsigned int
  *(int *)a; // expect: int
  (*(char (*)[2])i)[1]; // expect: char
}
