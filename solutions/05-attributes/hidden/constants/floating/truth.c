// extensions: floating
void use(double);
void f(int n) {
  use(!0.5); // folds: 0
  use(0.25 && 2); // folds: 1
  use(-0.0 ? n : 1.5); // folds: 1.5
  use(0.1f == 0.1); // folds: 0
}
