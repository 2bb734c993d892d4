struct s/*1*/ { char c; };
unsigned f(unsigned n) {
  while (n < sizeof(struct s/*2*/ { int i; })) n += sizeof(struct s/*2*/);
  do n += sizeof(struct s/*3*/ { int j; });
  while (n < sizeof(struct s/*1*/));
  for (; n < 9; n += sizeof(struct s/*1*/)) n += sizeof(struct s/*4*/ { int k; });
  return n + sizeof(struct s/*1*/);
}
