char cube[2][3][4]; // expect: char [2][3][4]
char (*plane)[3][4]; // expect: char (*)[3][4]
