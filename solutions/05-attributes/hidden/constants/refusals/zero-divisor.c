void use(int);
void f(void) {
  use(7 % 0); // folds: no
  use(7 / (2 - 2)); // folds: no
  use(0 * (1 / 0)); // folds: no
  use(0 / 7); // folds: 0
}
