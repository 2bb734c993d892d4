int lonely[]; // expect: int [1]
char rows[][4]; // expect: char [1][4]
