struct rgb { char r, g, b; };
struct pixel { struct rgb colour; int depth; };
void f(void) {
  struct rgb a;
  struct pixel b;
  struct rgb c[3];
  int d;
}
