void use(int);
void f(int x) {
  use(2 + 3 * 4); // folds: 14
  use(-7 / 2); // folds: -3
  use(1 < 2); // folds: 1
  use(5 - 5); // folds: 0
  use(x + 2 * 3); // folds: no
}
