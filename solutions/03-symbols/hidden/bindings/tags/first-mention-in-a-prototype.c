void f(struct s/*1*/ *a, struct s/*1*/ *b);
struct s/*2*/ { int x; };
void g(struct s/*2*/ *a);
