struct b;
struct a { struct b *other[2]; };
struct b { struct a *other; struct a copy; };
struct b both[3]; // type: struct b [3]
