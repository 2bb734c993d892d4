int a = 1 << 31; // error: non-constant-initializer
int b = -1 << 1; // error: non-constant-initializer
unsigned c = 1u >> 32; // error: non-constant-initializer
int d = 1 << 30;
