struct outer {
  int id;
  struct inner { int id; } part;
  char id; // error: duplicate-member
};
