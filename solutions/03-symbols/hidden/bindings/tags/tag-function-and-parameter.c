struct f/*1*/ { int x; };
struct f/*1*/ *f/*2*/(struct f/*1*/ *f/*3*/) { return f/*3*/; }
