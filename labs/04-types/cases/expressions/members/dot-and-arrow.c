struct pair { char first; int second; } s, *p;

void test(void) {
  s.second; // expect: int
  p->first; // expect: char
}
