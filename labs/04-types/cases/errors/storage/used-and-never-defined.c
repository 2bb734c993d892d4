// extensions: storage
static int helper(void); // error: never-defined
static int unused(void);
int f(void) { static int n; return helper() + n; }
