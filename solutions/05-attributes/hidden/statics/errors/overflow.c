int a = 65536 * 32768; // error: non-constant-initializer
int b = -(-2147483647 - 1); // error: non-constant-initializer
int c = (-2147483647 - 1) / -1; // error: non-constant-initializer
unsigned d = (unsigned)(2147483647 + 1); // error: non-constant-initializer
int r = (-2147483647 - 1) % -1; // error: non-constant-initializer
int e = 65536 * -32768;
