int a[2], b[2], i;
int *p = a + i; // error: non-constant-initializer
int q = a - b; // error: non-constant-initializer
int r = (int)a * 2; // error: non-constant-initializer
int *s = (int *)(char)a; // error: non-constant-initializer
int t = 2 * (int)sizeof a;
