void f(int a, int *p) {
  (void)a;
  (a) = 1;
  ++a, --a;
  -a + 1;
  sizeof a;
  "text"[0];
  0[p] = 'c';
  f(a, p);
}
