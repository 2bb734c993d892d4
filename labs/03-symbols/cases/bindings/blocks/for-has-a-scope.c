int f(int i/*1*/) {
  for (int i/*2*/ = 0; i/*2*/ < 3; i/*2*/++) {
    int i/*3*/ = 7;
    i/*3*/--;
  }
  return i/*1*/;
}
