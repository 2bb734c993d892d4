struct s { int n; };
unsigned a = sizeof(int *[3]), b = sizeof(int (*)[3]), c = sizeof(struct s[2][5]);
