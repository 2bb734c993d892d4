int m[2][3];
int (*row(void))[3] { return m; }
char *none(void) { return 0; }
unsigned widen(char c) { return c; }
