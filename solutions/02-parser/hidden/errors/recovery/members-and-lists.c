struct s {
  int a b; // error: syntax-error
  int c;
};
int list[] = {1, 2 3}; // error: syntax-error
int last(void) {
  return list[; // error: syntax-error
}
