struct s { int k, m; };
int a, b;
char *bytes = (char *)&a + 1; // static: &a + 1
char *null = (char *)0; // static: 0
int *offset = &((struct s *)0)->m; // static: 4
int *chosen = 2 > 3 ? &a : &b; // static: &b
