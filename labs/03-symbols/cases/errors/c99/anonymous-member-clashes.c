// extensions: c99
struct s {
  int x;
  struct { int x; }; // error: duplicate-member
};
