int i; // type: int
int i;
int a[]; // type: int [3]
int a[3];
