struct out/*1*/ { int x; } *f(struct in/*1*/ { int y; } *p) {
  struct in/*1*/ copy = *p;
  return 0;
}
struct out/*1*/ a;
struct in/*2*/ *b;
