int f();
int f(int);
int f(char *); // error: conflicting-types
int g();
int g(char); // error: conflicting-types
