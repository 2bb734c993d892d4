void use(int);
void f(void) {
  use(2147483647 + 1); // folds: -2147483648
  use(65536 * 65536); // folds: 0
}
