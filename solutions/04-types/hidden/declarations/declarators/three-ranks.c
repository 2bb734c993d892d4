char cube[2][3][4]; // type: char [2][3][4]
char (*plane)[3][4]; // type: char (*)[3][4]
