int *(*(*a[2])[3])[4]; // expect: int *(*(*[2])[3])[4]
int ((*(b))[5]); // expect: int (*)[5]
