int a = 2147483647 + 1; // error: non-constant-initializer
int b = 1 / 0; // error: non-constant-initializer
char c = (char)&a; // error: non-constant-initializer
int d = (int)&a;
