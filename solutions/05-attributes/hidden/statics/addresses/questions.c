int a[6], b;
int distance = &a[5] - &a[1]; // static: 4
int exists = &b != 0; // static: 1
int both = a && &b; // static: 1
int *pick = &b ? a : 0; // static: &a
int missing = !&b; // static: 0
int is_null = &b == 0; // static: 0
int order[] = {a < a + 1, a > a + 1, a <= a, a + 1 >= a + 2, a == &a[0], a != a + 1}; // static: 1, 0, 1, 0, 1, 1
