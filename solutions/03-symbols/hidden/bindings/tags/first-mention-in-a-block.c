void f(void) { struct t/*1*/ *p; { struct t/*1*/ *q; } }
struct t/*2*/ { int x; };
