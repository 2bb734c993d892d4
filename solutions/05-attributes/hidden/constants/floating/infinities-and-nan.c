// extensions: floating
void use(double);
void f(void) {
  use(1 / 0.0); // folds: Infinity
  use(0.0 / 0); // folds: NaN
  use(0.0 / 0 == 0.0 / 0); // folds: 0
  use(1 / -0.0); // folds: -Infinity
  use((float)1e39); // folds: Infinity
}
