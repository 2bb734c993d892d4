void f(void) { int helper(void); }
int g(void) { return helper(); } // error: undeclared
