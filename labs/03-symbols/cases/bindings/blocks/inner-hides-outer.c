int f(void) {
  int x/*1*/ = 1;
  {
    int x/*2*/ = 2;
    x/*2*/++;
  }
  return x/*1*/;
}
