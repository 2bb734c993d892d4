int f(void) {
  int helper/*1*/(int);
  return helper/*1*/(1);
}
int helper/*1*/(int n) { return n; }
