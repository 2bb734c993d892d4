int limit = 1;
int limit;
int limit = 1; // error: redefined
