void f(void) {
  int a, b, *p;
  char c;
  a++; // warning: used-before-set
  b += 2; // warning: used-before-set
  *p = 0; // warning: used-before-set
  c = sizeof c;
  c++;
}
