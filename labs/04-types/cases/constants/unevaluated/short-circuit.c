int a[1 || 1 / 0]; // type: int [1]
int b[0 ? 1 / 0 : 2]; // type: int [2]
