int a[2], b;
int fine = (int)a + 1;
int c = ~(int)a; // error: non-constant-initializer
int d = 0 - (int)a; // error: non-constant-initializer
int e = 2 * (int)a; // error: non-constant-initializer
int f = (int)a + (int)&b; // error: non-constant-initializer
int *g = a + (int)&b; // error: non-constant-initializer
int *h = (int)a + (int *)8; // error: non-constant-initializer
int *i = (int *)8 + (int)a; // error: non-constant-initializer
int j = a == (int *)4; // error: non-constant-initializer
int k = (int *)4 == a; // error: non-constant-initializer
int l = "ab" - "cd"; // error: non-constant-initializer
