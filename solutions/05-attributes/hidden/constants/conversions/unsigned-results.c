void use(unsigned);
void f(void) {
  use(-1); // folds: 4294967295
  use(0u - 2); // folds: 4294967294
  use((char)255); // folds: 4294967295
  use(0x80000000 >> 31); // folds: 1
  use(~1u % 10); // folds: 4
}
