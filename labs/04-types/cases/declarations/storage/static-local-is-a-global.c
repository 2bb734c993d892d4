// extensions: storage
int next(void) {
  static int count = 1; // type: int
  auto int step = 2;
  return count += step;
}
