int i; // expect: int
int i;
int a[]; // expect: int [3]
int a[3];
