int a[6], b;
int distance = &a[5] - &a[1]; // static: 4
int exists = &b != 0; // static: 1
int both = a && &b; // static: 1
int *pick = &b ? a : 0; // static: &a
