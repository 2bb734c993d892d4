int a[2], *p;
int *q = 0 ? p : a + 1; // static: &a + 4
char *s = sizeof(int) == 4 ? "four" : "other"; // static: &"four"
