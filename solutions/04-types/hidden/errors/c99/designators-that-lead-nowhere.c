// extensions: c99
int a[2] = { [2] = "x", 1, 2, 3 }; // error: invalid-designator
int b[2] = { [-1] = 1 }; // error: invalid-designator
int c[2] = { [*1] = 1 }; // error: invalid-operands
struct { int x; } s = { .y = 1 }; // error: no-such-member
