void sum(int a[], int m[3][4], char *argv[]) {} // type: void (int *, int (*)[4], char **)
