int f(int n) {
  for (int i = 0, *p, a[2] = {1, 2}; i; n)
    for (unsigned j = 0; j; i) n;
  return n;
}
