// extensions: c99
struct s { int a[2]; int b; } list[] = { [1].a[1] = 1, 2, 3 }; // type: struct s [3]
