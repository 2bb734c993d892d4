int level/*1*/;
int f(void) {
  level/*1*/ = 1;
  int level/*2*/ = 2;
  return level/*2*/;
}
