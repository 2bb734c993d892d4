struct s { char c; int n; char *p; } s = {1, 'a', 0};
unsigned u = -1;
