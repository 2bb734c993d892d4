int f(int a, int b) {
  return a = b += a ? 1 : 2, a; // reads as: return (a = (b += (a ? 1 : 2))), a;
}
