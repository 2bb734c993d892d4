int f(int n) {
  int both, one;
  if (n) { both = 1; one = 1; } else both = 2;
  n = both;
  return one; // warning: used-before-set
}
