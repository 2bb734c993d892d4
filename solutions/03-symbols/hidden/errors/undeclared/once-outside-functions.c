int *a = &missing; // error: undeclared
int f(void) { return missing; } // error: undeclared
int *b = &missing;
