struct pair { char first; int second; } s, *p;

void test(void) {
  s.second; // type: int
  p->first; // type: char
}
