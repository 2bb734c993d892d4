struct a { int x; char y; } a;
struct b { char *y; struct a x; } b;

void test(void) {
  a.y; // expect: char
  b.y; // expect: char *
  b.x.x; // expect: int
}
