// extensions: integers
char char signed a; // error: invalid-specifiers
char signed unsigned b; // error: invalid-specifiers
char char unsigned c; // error: invalid-specifiers
char unsigned unsigned d; // error: invalid-specifiers
char short e; // error: invalid-specifiers
char short unsigned f; // error: invalid-specifiers
short unsigned unsigned g; // error: invalid-specifiers
signed unsigned h; // error: invalid-specifiers
char long i; // error: invalid-specifiers
char long unsigned j; // error: invalid-specifiers
long unsigned void *k; // error: invalid-specifiers
