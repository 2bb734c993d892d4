void f(int) {} // error: invalid-parameter
void main(void) {} // error: invalid-main
