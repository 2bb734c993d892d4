int *p, q, r[2], *s[3]; // type: int *; int; int [2]; int *[3]
