int f(void) {
  struct a { struct b/*1*/ { struct c/*1*/ { int v; } c/*2*/; } b/*2*/; };
  struct c/*1*/ x = {1};
  struct b/*1*/ y = {{2}};
  return x.v + y.c.v;
}
