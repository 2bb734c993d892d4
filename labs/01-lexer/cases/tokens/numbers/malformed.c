int a = 08; // error: bad-number
int b = 123abc; // error: bad-number
int c = 0x1e+1; // error: bad-number
