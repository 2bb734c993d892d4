int lonely[]; // type: int [1]
char rows[][4]; // type: char [1][4]
