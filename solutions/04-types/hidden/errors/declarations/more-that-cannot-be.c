int table[3](void); // error: invalid-derivation
void f(int a, char) {} // error: invalid-parameter
struct a struct b both; // error: invalid-specifiers
