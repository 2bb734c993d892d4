void use(int);
void f(void) {
  char c = 511;
  use((char)128); // folds: -128
  use((char)256 + 1); // folds: 1
  use((char)100 + (char)100); // folds: 200
  use('\377'); // folds: -1
}
