int (*t[2])[]; // type: int (*[2])[3]
int (*t[])[3];
