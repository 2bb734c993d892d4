char *p, **pp;
int (*row)[3];

void test(void) {
  *p++; // type: char
  --*pp; // type: char *
  ++**pp; // type: char
  row--; // type: int (*)[3]
}
