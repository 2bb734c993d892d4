struct late *p;
struct late { int a; unsigned b; };

void test(void) {
  p->b; // expect: unsigned int
  p[1].a; // expect: int
}
