// extensions: storage
int *f(void) {
  static int count = 2 * 3; // static: 6
  static int *where = &count; // static: &count
  return where;
}
