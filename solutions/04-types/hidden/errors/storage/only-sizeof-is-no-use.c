// extensions: storage
static int measured(void);
static int called(void); // error: never-defined
int f(void) { static int size = sizeof measured(); return called(); }
