int size_t = 3;
int f(int a) {
  size_t * a;
  return (size_t) - a; // reads as: return size_t - a;
}
