struct a { int x; char y; } a;
struct b { char *y; struct a x; } b;

void test(void) {
  a.y; // type: char
  b.y; // type: char *
  b.x.x; // type: int
}
