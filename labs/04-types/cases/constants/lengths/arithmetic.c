int a[2 + 3 * 4]; // expect: int [14]
int b[-7 / 2 + 5]; // expect: int [2]
