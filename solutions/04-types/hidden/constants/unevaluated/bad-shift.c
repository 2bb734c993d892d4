int a[1 || 1 << 40]; // type: int [1]
int b[(0 && -1 << 1) + 2]; // type: int [2]
