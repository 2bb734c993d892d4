int char; // error: invalid-specifiers
struct s {
  int n;
  void int; // error: invalid-specifiers
};
