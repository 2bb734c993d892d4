int (*t[2])[]; // expect: int (*[2])[3]
int (*t[])[3];
