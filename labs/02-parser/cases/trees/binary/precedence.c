int f(int a, int b, int c) {
  return a + b * c < a << 1; // reads as: return (a + (b * c)) < (a << 1);
}
