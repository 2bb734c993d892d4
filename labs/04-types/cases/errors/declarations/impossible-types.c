int table[3](void); // error: invalid-derivation
int row(void)[3]; // error: invalid-derivation
struct s { int method(void); }; // error: function-member
