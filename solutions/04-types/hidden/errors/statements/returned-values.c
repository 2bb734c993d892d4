int *f(char *s) { return s; } // error: incompatible-types
char g(char *s) { return s; } // error: incompatible-types
char *h(void) { return; } // error: invalid-return
