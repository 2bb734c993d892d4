int f(int a, int b, int c) {
  return a && b && c || a || b && c; // reads as: return (((a && b) && c) || a) || (b && c);
}
