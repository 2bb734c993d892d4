void f(char pad, char text[1000], int rows[][4]) {
  char more;
  int (*row)[4] = rows;
}
