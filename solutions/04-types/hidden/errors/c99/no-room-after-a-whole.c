// extensions: c99, union
union { int a, b; } u = { .a = 1, 2 }; // error: excess-initializer
char text[4] = { "ab", [3] = 1 }; // error: excess-initializer
