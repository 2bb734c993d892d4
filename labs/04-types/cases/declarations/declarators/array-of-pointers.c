char *x[100]; // type: char *[100]
char (*y)[100]; // type: char (*)[100]
