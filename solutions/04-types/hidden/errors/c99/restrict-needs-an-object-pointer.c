// extensions: c99, function-pointers
restrict int n; // error: invalid-qualifier
void (*restrict action)(void); // error: invalid-qualifier
void f(void list[restrict]); // error: incomplete-type
