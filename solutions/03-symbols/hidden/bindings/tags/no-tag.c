struct/*1*/ { int x/*1*/; struct/*2*/ { int x/*2*/; } inner; } a, b;
struct/*3*/ { int x/*3*/; } c, *d = &c;
