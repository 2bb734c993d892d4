int down/*1*/(int n) {
  int down/*1*/(int);
  return n ? down/*1*/(n - 1) : 0;
}
