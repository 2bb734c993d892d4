int a[1 || (2, 3)]; // type: int [1]
int b[(0 && (1, 2)) + 6]; // type: int [6]
