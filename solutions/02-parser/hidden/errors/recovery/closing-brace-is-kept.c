int f(void) { return 1 } // error: syntax-error
int g(void) { return 2; }
int h(void) { return 3; }
int i(void) { return 4; }
int j(void) { return 5; }
