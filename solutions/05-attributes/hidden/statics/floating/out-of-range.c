// extensions: floating
int big = 1e10; // error: non-constant-initializer
unsigned negative = -1.0; // error: non-constant-initializer
char fine = 127.9;
