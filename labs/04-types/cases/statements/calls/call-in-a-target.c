int x[4], y, z;
char f(int i) { return i; }

void test(void) {
  x[f(y)] += z; // type: int
}
