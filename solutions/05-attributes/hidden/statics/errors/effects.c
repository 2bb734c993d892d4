int x;
int a = x = 1; // error: non-constant-initializer
int b = x++; // error: non-constant-initializer
int *c = (0, &x); // error: non-constant-initializer
int d = sizeof(x++);
int e = -x; // error: non-constant-initializer
int f = x * 2; // error: non-constant-initializer
