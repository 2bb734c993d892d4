// extensions: c99
struct s {
  struct { struct { char deep; }; };
  struct { int deep; }; // error: duplicate-member
};
