int x;
int a = x = 1; // error: non-constant-initializer
int b = x++; // error: non-constant-initializer
int *c = (0, &x); // error: non-constant-initializer
int d = sizeof(x++);
