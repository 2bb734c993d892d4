int f(int n) {
  for (int i = 0; i < n; i++) {
    while (n > 10) break;
    do continue; while (--n);
  }
  return n;
}
