// extensions: c99
struct s { int a, b; };
struct s whole[] = { [0].a = 1, [0] = { .b = 2 } };
struct s part[] = { {1, 2}, [0].a = 3 };
