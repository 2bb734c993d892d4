int f(int a, int b) {
  return a = 1, b = a = 2, a; // reads as: return ((a = 1), (b = (a = 2))), a;
}
