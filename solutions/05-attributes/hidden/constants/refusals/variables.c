void use(int);
int limit = 10;
void f(void) {
  int three = 3;
  use(3 + 1); // folds: 4
  use(three + 1); // folds: no
  use(limit - limit); // folds: no
  use("abc"[0]); // folds: no
}
