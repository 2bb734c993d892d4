struct s { struct { int x; }; int y; } s; // error: anonymous-member

void test(void) {
  s.x = s.y;
}
