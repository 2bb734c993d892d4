struct s { int n; };
int f(struct s *p) {
  return p->1; // error: syntax-error
}
