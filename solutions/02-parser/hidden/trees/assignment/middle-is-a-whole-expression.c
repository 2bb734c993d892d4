int f(int a, int b) {
  return a ? a = 1, b ? 2 : 3 : 4; // reads as: return a ? ((a = 1), (b ? 2 : 3)) : 4;
}
