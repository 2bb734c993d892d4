void use(int);
void f(void) {
  use((int)(char *)4); // folds: no
  use((char *)0 == 0); // folds: no
}
