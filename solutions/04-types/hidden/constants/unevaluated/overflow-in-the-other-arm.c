int a[1 ? 4 : 2147483647 + 1]; // type: int [4]
int b[0 ? (1, 2) : 6]; // type: int [6]
