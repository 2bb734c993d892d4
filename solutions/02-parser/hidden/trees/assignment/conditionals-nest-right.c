int f(int a, int b) {
  return a ? 1 : b ? 2 : 3; // reads as: return a ? 1 : (b ? 2 : 3);
}
