char *p, **pp;
int (*row)[3];

void test(void) {
  *p++; // expect: char
  --*pp; // expect: char *
  ++**pp; // expect: char
  row--; // expect: int (*)[3]
}
