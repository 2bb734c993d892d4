struct late *p;
struct late { int a; unsigned b; };

void test(void) {
  p->b; // type: unsigned int
  p[1].a; // type: int
}
