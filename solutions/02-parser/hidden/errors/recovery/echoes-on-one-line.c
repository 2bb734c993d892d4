int first = ; // error: syntax-error
int second = ; // error: syntax-error
int f(void) int a; return a; int b; return b; int c; return c; int d; return d; int e; return e; } // error: syntax-error
