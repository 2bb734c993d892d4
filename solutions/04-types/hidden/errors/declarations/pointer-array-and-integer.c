int *p;
int p; // error: conflicting-types
int a[];
int *a; // error: conflicting-types
