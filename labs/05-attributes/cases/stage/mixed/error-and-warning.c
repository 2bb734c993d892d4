int size = 4;
int twice = size * 2; // error: non-constant-initializer
int f(void) {
} // warning: missing-return
