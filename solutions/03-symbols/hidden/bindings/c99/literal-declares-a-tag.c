// extensions: c99
void f(void) {
  (struct s/*1*/ { int a; }){ sizeof(struct s/*1*/) };
  register struct s/*1*/ *p;
}
