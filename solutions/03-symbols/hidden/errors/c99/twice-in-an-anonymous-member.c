// extensions: c99
struct s {
  struct { int x, x; }; // error: duplicate-member
};
