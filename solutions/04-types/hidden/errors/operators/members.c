struct s { int a; } s, *p, **pp;
struct hidden *h;

void test(void) {
  p.a; // error: not-a-struct
  s->a; // error: not-a-struct
  pp->a; // error: not-a-struct
  s.constructor; // error: no-such-member
  h->a; // error: incomplete-type
  *h; // error: incomplete-type
}
