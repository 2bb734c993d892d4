void f(int a, int *p) {
  (void)a;
  (a)++;
  ++a;
  -a;
  sizeof a;
  "text"[0];
  f(a, p);
}
