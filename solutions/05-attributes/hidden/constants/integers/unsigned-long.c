// extensions: integers
void use(unsigned long);
void f(void) {
  use(-1ul / 2); // folds: 2147483647
  use(65536ul * 65537); // folds: 65536
  use(-7L % 4u); // folds: 1
}
