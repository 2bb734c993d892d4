// extensions: c99
int n;
int a[2] = { .x = 1 }; // error: invalid-designator
struct s { int x; } s = { [0] = 1 }; // error: invalid-designator
int b[2] = { [n] = 1 }; // error: invalid-designator
int c[2] = { [1] = 1, 2 }; // error: excess-initializer
