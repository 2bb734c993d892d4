// extensions: c99
struct point { int x, y; } p = { .y = 2, .x = 1 };
int sparse[] = { [4] = 1, 2, [1] = 3 }; // type: int [6]
