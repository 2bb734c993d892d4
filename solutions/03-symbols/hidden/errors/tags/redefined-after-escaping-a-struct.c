struct a { struct b { int x; } m; };
struct b { int y; }; // error: redefined
