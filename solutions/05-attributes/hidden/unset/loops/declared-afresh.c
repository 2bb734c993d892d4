int f(int n) {
  int next;
  while ((next = n--)) {
    int fresh;
    if (next == 1) return fresh; // warning: used-before-set
    fresh = next;
  }
  return next;
}
