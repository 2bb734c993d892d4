int a = 0x; // error: bad-number
int b = 1e; // error: bad-number
int c = 1e+; // error: bad-number
int d = 0x1.8; // error: bad-number
int e = 1.2.3; // error: bad-number
int f = 1..2; // error: bad-number
