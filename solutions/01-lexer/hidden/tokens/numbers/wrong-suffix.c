int a = 1uu; // error: bad-number
int b = 1lL; // error: bad-number
int c = 1f; // error: bad-number
int d = 1.0u; // error: bad-number
int e = 1_000; // error: bad-number
int f = 0b101; // error: bad-number
int g = 0779; // error: bad-number
