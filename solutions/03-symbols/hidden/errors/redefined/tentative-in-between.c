int *first = 0, limit;
int limit = 2, *first;
int *first = &limit; // error: redefined
