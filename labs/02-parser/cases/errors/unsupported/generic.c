int f(int a) {
  return _Generic(a, int: 1, default: 0); // error: unsupported-keyword
}
