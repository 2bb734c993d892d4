int a = 1e3l; // error: long-double-constant
int b = 0x1p1L; // error: long-double-constant
