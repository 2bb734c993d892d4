int g(int, int);
int f(int a, int *p) {
  return a || 1 ? p[0, 1] : a + 4; // reads as: return (a || 1) ? (p[(0, 1)]) : (a + 4);
  return g(a = 1, 2); // reads as: return g((a = 1), 2);
}
