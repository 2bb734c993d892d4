// extensions: c99, const
void f(int a[static 3], int b[const][2], char *restrict s) {
  a; // type: int *
  &b; // type: int (*const *)[2]
}
