struct point { int x, y; } origin;
int a[5];
int *third = &a[2]; // static: &a + 8
int *second = a + 1; // static: &a + 4
int *y = &origin.y; // static: &origin + 4
char *tail = "abc" + 1; // static: &"abc" + 1
