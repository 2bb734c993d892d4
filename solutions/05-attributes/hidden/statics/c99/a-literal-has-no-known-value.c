// extensions: c99
int n;
int copy = (int){1}; // error: non-constant-initializer
int *p = &(int){n}; // error: non-constant-initializer
