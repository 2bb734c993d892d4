int f(char a, int b, char c, char *d, char e, unsigned g) { return a + b + c + *d + e + g; }
