struct s/*1*/ { int m/*1*/; };
void f(void) {
  struct s/*2*/ { struct s/*2*/ *m/*2*/; } v;
}
struct s/*1*/ w;
