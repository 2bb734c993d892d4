// extensions: switch
struct s/*1*/ { int a; };
void f(void) {
  switch (sizeof(struct s/*2*/ { char c; })) case sizeof(struct s/*2*/): ;
  struct s/*1*/ after;
}
