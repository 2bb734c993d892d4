// extensions: storage
void f(void) { extern int shared; }
int g(void) { return shared; } // error: undeclared
int shared(void); // error: different-kind
