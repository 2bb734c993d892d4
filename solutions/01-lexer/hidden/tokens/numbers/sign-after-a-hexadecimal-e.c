int a = 0xe+1; // error: bad-number
int b = 0X1E-a; // error: bad-number
int c = 1p+2; // error: bad-number
