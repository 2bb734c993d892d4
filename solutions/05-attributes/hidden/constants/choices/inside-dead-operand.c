void use(int);
void f(int x) {
  use(1 || x + 3 * 3); // folds: 1
  use(0 && "text"); // folds: 0
}
