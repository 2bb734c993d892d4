// extensions: floating
void use(double);
void f(void) {
  use((float)16777217); // folds: 16777216
  use(7 / 2.0); // folds: 3.5
  use(-1u); // folds: 4294967295
  use((unsigned)4e9); // folds: 4000000000
  use((unsigned)-0.5); // folds: 0
  use((int)4e9); // folds: no
}
