void use(int);
void f(void) {
  use(-(-5)); // folds: 5
  use(~0); // folds: -1
  use(!9); // folds: 0
  use(!!9); // folds: 1
  use(+5); // folds: 5
  use(+-0); // folds: 0
}
