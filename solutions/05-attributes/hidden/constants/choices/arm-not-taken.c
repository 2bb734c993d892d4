void use(int);
int effect(void);
void f(int x) {
  use(0 ? x++ : 0); // folds: 0
  use(3 ? 8 : 1 / 0); // folds: 8
  use((0 && (x = 1)) + 5); // folds: 5
  use(0 ? effect() : 1 ? 6 : effect()); // folds: 6
}
