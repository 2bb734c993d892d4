int int a; // error: invalid-specifiers
unsigned void *b; // error: invalid-specifiers
struct s { int m; };
unsigned struct s c; // error: invalid-specifiers
