int none(void);
int three(int, int, char *);
int f(int a) {
  return three(none(), three(a, 'x', ""), "s");
}
