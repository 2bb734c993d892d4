int f(int n) {
  int total = 0;
  for (int i = 0; i < n; i++) {
    int square = i * i;
    total += square;
  }
  return total;
}
