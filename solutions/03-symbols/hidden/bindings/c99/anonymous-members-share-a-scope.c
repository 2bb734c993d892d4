// extensions: c99
struct value { int kind; struct { int x/*1*/, y; }; struct { int x/*2*/; } named; };
struct value one;
