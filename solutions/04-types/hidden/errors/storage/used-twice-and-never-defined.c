// extensions: storage
static int lost(void); // error: never-defined
int char bad = 1; // error: invalid-specifiers
int f(void) { return lost() + f() + lost(); }
