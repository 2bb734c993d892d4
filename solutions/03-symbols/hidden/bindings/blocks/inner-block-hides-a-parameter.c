int f(int n/*1*/) {
  { int n/*2*/ = 0; n/*2*/++; }
  { n/*1*/++; }
  return n/*1*/;
}
