void use(int);
int effect(void);
void f(int x) {
  use(effect() * 0); // folds: no
  use((x++, 4)); // folds: no
  use(-(x += 2 + 2)); // folds: no
  use(effect() ? 1 : 1); // folds: no
}
