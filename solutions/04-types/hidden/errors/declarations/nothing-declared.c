struct fine;
struct { int a; }; // error: empty-declaration
struct s {
  int a;
  char; // error: empty-declaration
};
