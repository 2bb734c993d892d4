char *x[100]; // expect: char *[100]
char (*y)[100]; // expect: char (*)[100]
