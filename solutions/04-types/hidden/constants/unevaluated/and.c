int a[(0 && 1 % 0) + 3]; // type: int [3]
int b[(2 && 4) + (0 || 8)]; // type: int [2]
