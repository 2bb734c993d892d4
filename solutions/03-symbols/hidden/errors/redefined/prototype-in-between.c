void f(void);
void f(void) {}
void f(void);
void f(void) {} // error: redefined
