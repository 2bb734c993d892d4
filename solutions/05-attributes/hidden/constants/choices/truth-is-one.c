void use(int);
void f(void) {
  use(2 && 3); // folds: 1
  use(0 || -4); // folds: 1
  use(5 && 0); // folds: 0
  use(0 || 0); // folds: 0
}
