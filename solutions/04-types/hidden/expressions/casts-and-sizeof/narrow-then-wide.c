int i;
char a[8];

void test(void) {
  (unsigned)(char)i * 2; // type: unsigned int
  *(int *)a; // type: int
  (*(char (*)[2])i)[1]; // type: char
}
