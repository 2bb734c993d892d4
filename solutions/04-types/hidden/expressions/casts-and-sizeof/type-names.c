struct s { char a; int b; char c; };

void test(void) {
  sizeof(struct s); // type: unsigned int = 12
  sizeof(char *[5]); // type: unsigned int = 20
  sizeof(char (*)[5]); // type: unsigned int = 4
  sizeof(struct { char x[3]; }); // type: unsigned int = 3
}
