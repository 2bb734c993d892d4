int f(int a, int b) {
  return a < b > 0 <= 1 == a != b; // reads as: return ((((a < b) > 0) <= 1) == a) != b;
}
