// extensions: storage
static int secret;
int secret; // error: conflicting-linkage
int f(void);
static int f(void) { return 0; } // error: conflicting-linkage
