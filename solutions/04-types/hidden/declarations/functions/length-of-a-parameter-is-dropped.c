void f(char name[20], unsigned grid[][2][3]) {} // expect: void (char *, unsigned int (*)[2][3])
