char *p;
int m[2][3];

void test(void) {
  &p; // type: char **
  *&p; // type: char *
  &*p; // type: char *
  &m[1]; // type: int (*)[3]
  &m[1][2]; // type: int *
  &"hi"; // type: char (*)[3]
}
