struct s { int m; } v, *ps = &v;
int a[2] = {1, 2}, *p = a;
int b = a[0]; // error: non-constant-initializer
int c = v.m; // error: non-constant-initializer
int *d = p; // error: non-constant-initializer
int *e = &ps->m; // error: non-constant-initializer
int *g = &*p; // error: non-constant-initializer
