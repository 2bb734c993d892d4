int a[1 || (2, 3)]; // expect: int [1]
int b[0 ? (1, 2) : 6]; // expect: int [6]
