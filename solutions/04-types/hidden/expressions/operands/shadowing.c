char x[2];
void f(unsigned y[]) {
  x; // expect: char *
  y; // expect: unsigned int *
  {
    int x[2][2];
    x; // expect: int (*)[2]
  }
  x; // expect: char *
}
