int f(int a, int b) {
  return a -= b *= 2; // reads as: return a -= (b *= 2);
  return a, b, 3; // reads as: return (a, b), 3;
  return a ? b = 1 : 2; // reads as: return a ? (b = 1) : 2;
}
