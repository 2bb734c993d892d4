unsigned a = 2147483648; // error: long-long-constant
int b = 1.5L; // error: long-double-constant
