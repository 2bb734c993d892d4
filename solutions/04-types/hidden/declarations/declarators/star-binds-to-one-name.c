int *p, q, r[2], *s[3]; // expect: int *; int; int [2]; int *[3]
