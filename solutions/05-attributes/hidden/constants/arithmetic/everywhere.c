int table[2] = {1 + 1, 4 * 2};
int f(int *p) {
  int a[2] = {3 * 3, 0};
  for (int i = 1 - 1; i < 2 + 2; i += 4 / 2) p[2 * 2] = a[1 - 1];
  do p++; while (3 > 4);
  return 6 * 7;
}
