void f(void) { int later(void); }
int later; // error: different-kind
