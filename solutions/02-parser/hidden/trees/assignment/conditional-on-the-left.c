int f(int a, int b) {
  return a ? a : b = 3; // error: not-assignable
}
