void use(int);
int effect(void);
void f(int x) {
  use(0 && effect()); // folds: 0
  use(7 || effect()); // folds: 1
  use(effect() && 0); // folds: no
  use(1 ? 2 : x); // folds: 2
  use(0 ? 2 : x); // folds: no
}
