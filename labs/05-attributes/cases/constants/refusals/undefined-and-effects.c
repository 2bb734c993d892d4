void use(int);
void f(int x) {
  use(1 / 0); // folds: no
  use(1 << 32); // folds: no
  use(x = 3); // folds: no
  use((1, 2)); // folds: no
}
