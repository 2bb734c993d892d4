// extensions: integers
void use(long);
void f(void) {
  use((unsigned short)1 - 2); // folds: -1
  use(~(unsigned char)1); // folds: -2
  use((signed char)200 >> 1); // folds: -28
}
