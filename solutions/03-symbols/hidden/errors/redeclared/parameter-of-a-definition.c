int f(int x, int y,
      int x) { // error: duplicate-parameter
  return x + y;
}
