struct s {
  struct s { int x; } inner; // error: redefined
};
