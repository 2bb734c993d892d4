void use(int);
void f(void) {
  use(-7 % 3); // folds: -1
  use(-16 >> 2); // folds: -4
  use(1 << 31); // folds: -2147483648
  use(12 | 10); // folds: 14
  use((12 & 10) | (12 ^ 10)); // folds: 14
}
