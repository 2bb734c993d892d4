int m[2][2] = {{1, 2, 3}, {4}}; // error: excess-initializer
int n[1][2] = {1, 2, 3}; // error: excess-initializer
struct { int a; } s = {1, 2}; // error: excess-initializer
int i = {1, 2}; // error: excess-initializer
