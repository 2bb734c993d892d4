void f(int n) {
  int more, step;
  do {
    if (n-- > 5) continue;
    more = n;
  } while (more); // warning: used-before-set
  for (; n < 9; n += step) { // warning: used-before-set
    if (n == 0) continue;
    step = 2;
  }
}
