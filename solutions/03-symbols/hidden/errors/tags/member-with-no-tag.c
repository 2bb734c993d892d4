struct { int x, y, x; } v; // error: duplicate-member
