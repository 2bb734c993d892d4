char *p;
int m[2][3];

void test(void) {
  &p; // expect: char **
  *&p; // expect: char *
  &*p; // expect: char *
  &m[1]; // expect: int (*)[3]
  &m[1][2]; // expect: int *
  &"hi"; // expect: char (*)[3]
}
