void use(int);
void f(void) {
  use((1 ? -1 : 0u) > 0); // folds: 1
  use(sizeof(char) - 2 > 0); // folds: 1
  use((int)4294967295u >> 1); // folds: -1
}
