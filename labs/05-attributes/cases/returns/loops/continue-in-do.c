int tests_again(int n) {
  do {
    if (n-- > 5) continue;
    return n;
  } while (n);
} // warning: missing-return
