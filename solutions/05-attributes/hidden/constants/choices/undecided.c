void use(int);
int effect(void);
void f(int x) {
  use(1 && x); // folds: no
  use(0 || effect()); // folds: no
  use(x && 1); // folds: no
  use(x || 1); // folds: no
  use(0 && x); // folds: 0
  use(x ? 4 : 4); // folds: no
}
