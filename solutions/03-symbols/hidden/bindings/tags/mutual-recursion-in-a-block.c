struct b/*1*/ { int x; };
void f(void) {
  struct early { struct b/*1*/ *p; };
  struct b/*2*/;
  struct late { struct b/*2*/ *p; };
  struct b/*2*/ { struct late *q; };
}
