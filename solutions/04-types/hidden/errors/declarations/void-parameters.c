int f(int, void); // error: invalid-parameter
int g(void, ...); // error: invalid-parameter
void h(void v) {} // error: invalid-parameter
