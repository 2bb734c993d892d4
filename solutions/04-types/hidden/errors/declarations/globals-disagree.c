int a;
unsigned a; // error: conflicting-types
int b[];
int b[2];
int b[3]; // error: conflicting-types
char c[4];
char *c; // error: conflicting-types
