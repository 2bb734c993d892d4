// extensions: union
struct t/*1*/ { int a; };
void f(void) { union t/*2*/; union t/*2*/ *p; }
struct t/*1*/ after;
