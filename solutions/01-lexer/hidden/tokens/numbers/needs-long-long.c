int a = 1ll; // error: long-long-constant
int b = 1uLL; // error: long-long-constant
int c = 0x100000000 > 0; // error: long-long-constant
int d = 4294967296u > 0; // error: long-long-constant
int e = -2147483648L; // error: long-long-constant
