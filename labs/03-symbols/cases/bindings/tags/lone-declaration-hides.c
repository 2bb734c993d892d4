struct s/*1*/ { int a; };
void f(void) {
  struct s/*1*/ *outer;
  struct s/*2*/;
  struct s/*2*/ *inner;
  struct s/*2*/ { char b; };
}
