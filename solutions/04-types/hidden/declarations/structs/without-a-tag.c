struct { int x, y; } a, *b[2]; // type: struct <anonymous>; struct <anonymous> *[2]
struct { int x, y; } c; // type: struct <anonymous>
