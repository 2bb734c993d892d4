// extensions: storage, c99
auto int a, b; // error: invalid-storage
register int c; // error: invalid-storage
static extern int d; // error: invalid-storage
