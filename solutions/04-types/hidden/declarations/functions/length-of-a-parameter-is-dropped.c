void f(char name[20], unsigned grid[][2][3]) {} // type: void (char *, unsigned int (*)[2][3])
