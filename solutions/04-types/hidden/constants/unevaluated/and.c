int a[(0 && 1 % 0) + 3]; // expect: int [3]
int b[(2 && 4) + (0 || 8)]; // expect: int [2]
