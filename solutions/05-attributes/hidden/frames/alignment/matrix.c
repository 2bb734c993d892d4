void f(void) {
  char marks[3][3];
  int grid[3][5];
  char last;
}
