int size_t = 3;
int f(void) {
  return (size_t); // reads as: return size_t;
}
