int g/*1*/(void) { return 1; }
int f(int g/*2*/) {
  {
    int g/*1*/(void);
    g/*1*/();
  }
  return g/*2*/;
}
