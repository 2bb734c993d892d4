// extensions: c99
int a[2] = { [2] = 1 }; // error: invalid-designator
struct s { int x; } s = { .y = 1 }; // error: no-such-member
