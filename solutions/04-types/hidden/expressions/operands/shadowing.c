char x[2];
void f(unsigned y[]) {
  x; // type: char *
  y; // type: unsigned int *
  {
    int x[2][2];
    x; // type: int (*)[2]
  }
  x; // type: char *
}
