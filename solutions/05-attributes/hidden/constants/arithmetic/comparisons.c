// Each digit is one comparison: less, equal, greater.
void use(int);
void f(void) {
  use(100 * (1 < 2) + 10 * (2 < 2) + (3 < 2)); // folds: 100
  use(100 * (1 > 2) + 10 * (2 > 2) + (3 > 2)); // folds: 1
  use(100 * (1 <= 2) + 10 * (2 <= 2) + (3 <= 2)); // folds: 110
  use(100 * (1 >= 2) + 10 * (2 >= 2) + (3 >= 2)); // folds: 11
  use(100 * (1 == 2) + 10 * (2 == 2) + (3 == 2)); // folds: 10
  use(100 * (1 != 2) + 10 * (2 != 2) + (3 != 2)); // folds: 101
}
