int f(void) int a; return a; int b; return b; int c; return c; int d; return d; } // error: syntax-error
int last = ; // error: syntax-error
