void f(void) {
  for (int i/*1*/ = 0; i/*1*/ < 3; i/*1*/++) {
    int i/*2*/ = 9;
    i/*2*/--;
  }
}
