int f(int *p) {
  return -*p++; // reads as: return -(*(p++));
}
