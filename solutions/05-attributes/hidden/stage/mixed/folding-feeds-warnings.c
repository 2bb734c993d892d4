int limits[2] = {1 << 4, 4};
int f(int n) {
  int a, b;
  while (2 + 2 == 4) {
    char digits[3];
    a = n;
    if (256 & 255) b = 1;
    if (n-- < 0) break;
  }
  if (2 * 2 - 4 == 0) return a + b; // warning: used-before-set
}
