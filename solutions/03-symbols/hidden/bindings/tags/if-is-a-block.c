struct s/*1*/ { char c; };
unsigned f(unsigned n) {
  if (sizeof(struct s/*2*/ { int i; }) > n) n = sizeof(struct s/*3*/ { int j[2]; });
  else n = sizeof(struct s/*2*/);
  return n + sizeof(struct s/*1*/);
}
