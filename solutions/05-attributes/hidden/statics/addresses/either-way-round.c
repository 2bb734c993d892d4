int a[8];
int *p = 3 + a; // static: &a + 12
int *q = &a[7] - 2; // static: &a + 20
int *r = &*&*a; // static: &a
int *s = &2[a]; // static: &a + 8
