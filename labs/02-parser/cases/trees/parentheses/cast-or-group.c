int f(int a, int b) {
  return (char)-a * (b) - a; // reads as: return (((char)(-a)) * b) - a;
}
