struct s { int n; };
unsigned a = sizeof(int *[3]) + sizeof(int (*)[3]) + sizeof(struct s[2][5]);
