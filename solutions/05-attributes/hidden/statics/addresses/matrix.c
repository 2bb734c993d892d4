int m[3][4];
int *cell = &m[1][2]; // static: &m + 24
int *row = m[2]; // static: &m + 32
int (*next)[4] = m + 1; // static: &m + 16
int *first = *m; // static: &m
