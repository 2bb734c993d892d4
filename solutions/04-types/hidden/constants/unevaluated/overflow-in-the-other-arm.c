int a[1 ? 4 : 2147483647 + 1]; // type: int [4]
int b[(1 ? -1 : 0u) > 0 ? 2 : 3]; // type: int [2]
