int a[2 + 3 * 4]; // type: int [14]
int b[-7 / 2 + 5]; // type: int [2]
