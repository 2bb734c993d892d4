int f(int n) {
  for (int i = 0, *p = &i, a[2] = {1, 2}; *p < n; ++*p)
    for (unsigned j = 0; j < 2; j++) n -= a[j];
  return n;
}
