struct { int x, y; } a, *b[2]; // expect: struct <anonymous>; struct <anonymous> *[2]
struct { int x, y; } c; // expect: struct <anonymous>
