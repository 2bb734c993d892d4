void use(int);
void f(void) {
  use(1 << -1); // folds: no
  use(256 >> 40); // folds: no
  use(256 >> 0); // folds: 256
}
