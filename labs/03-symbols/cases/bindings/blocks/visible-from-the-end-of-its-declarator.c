char x/*1*/;
void f(void) {
  int x/*2*/[sizeof x/*1*/] = {sizeof x/*2*/};
}
