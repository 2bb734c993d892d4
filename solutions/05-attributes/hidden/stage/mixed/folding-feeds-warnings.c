int limits[2] = {1 << 4, sizeof(int)};
int f(int n) {
  int a, b;
  while (sizeof(int) == 4) {
    char digits[3];
    a = n;
    if ((char)256) b = 1;
    if (n-- < 0) break;
  }
  if (2 * 2 - 4 == 0) return a + b; // warning: used-before-set
}
