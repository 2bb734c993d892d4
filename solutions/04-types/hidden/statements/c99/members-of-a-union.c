// extensions: union, c99
union u { char c; struct { int x, y; } s; };
union u last = { .s.y = 1, .c = 2 }, both = { .s.y = 1, .s.x = 2 };
