int f(void)(void); // error: invalid-derivation
char *g(int)[2]; // error: invalid-derivation
struct s { int n; char *m(); }; // error: function-member
