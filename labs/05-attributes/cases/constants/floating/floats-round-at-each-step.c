// extensions: floating
void use(double);
void f(double d) {
  use(1 / 4.0); // folds: 0.25
  use(16777216.f + 1); // folds: 16777216
  use((int)-2.9); // folds: -2
  use(d * 0); // folds: no
}
