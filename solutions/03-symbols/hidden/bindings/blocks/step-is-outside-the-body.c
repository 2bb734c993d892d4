void f(int k/*1*/) {
  for (k/*1*/ = 0; k/*1*/ < 9; k/*1*/++) {
    int k/*2*/ = 1;
    if (k/*2*/) break;
  }
}
