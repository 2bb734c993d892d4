void use(int);
void f(void) {
  use((char)200); // folds: -56
  use(-1 < 1u); // folds: 0
  use(-1 / 2u); // folds: 2147483647
}
