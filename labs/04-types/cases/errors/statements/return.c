void f(void) { return 1; } // error: invalid-return
int g(void) { return; } // error: invalid-return
