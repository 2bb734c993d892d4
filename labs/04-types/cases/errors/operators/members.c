struct s { int a; } s, *p;

void test(void) {
  s->a; // error: not-a-struct
  p->b; // error: no-such-member
}
