struct s { char a; int b; char c; };

void test(void) {
  sizeof(struct s); // expect: unsigned int = 12
  sizeof(char *[5]); // expect: unsigned int = 20
  sizeof(char (*)[5]); // expect: unsigned int = 4
  sizeof(struct { char x[3]; }); // expect: unsigned int = 3
}
