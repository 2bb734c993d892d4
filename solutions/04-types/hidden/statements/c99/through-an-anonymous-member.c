// extensions: c99
struct s { int a; struct { int b, c; }; int d; } s = { .c = 1, 2, .a = 3, 4 };
