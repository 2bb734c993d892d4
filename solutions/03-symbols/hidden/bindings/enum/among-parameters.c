// extensions: enum
enum e/*1*/ { A/*1*/ };
int f(enum e/*2*/ { A/*2*/ = 3 } value) { return A/*2*/; }
enum e/*1*/ outer = A/*1*/;
