// extensions: floating
unsigned double a; // error: invalid-specifiers
int b[2.0]; // error: invalid-length
int f();
int f(float); // error: conflicting-types
