int a[1 || 1 / 0]; // expect: int [1]
int b[0 ? 1 / 0 : 2]; // expect: int [2]
