int f(int a, int b) {
  return a || b ? a = 1, b ? 2 : 3 : a + 4; // reads as: return (a || b) ? ((a = 1), (b ? 2 : 3)) : (a + 4);
}
