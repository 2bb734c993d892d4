int a[100] = {1};
char m[3][3] = {{1}, {2, 3}};
struct { int x, y, z; } v = {1, 2,};
