int f(int a, int b) {
  return a & b == a < 1; // reads as: return a & (b == (a < 1));
}
