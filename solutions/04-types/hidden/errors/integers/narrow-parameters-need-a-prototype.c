// extensions: integers
int f();
int f(short); // error: conflicting-types
int g();
int g(long);
