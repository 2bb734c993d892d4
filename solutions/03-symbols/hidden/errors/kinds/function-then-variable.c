int next(void) { return 1; }
int next = 2; // error: different-kind
