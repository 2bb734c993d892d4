int a(int);
int a(int, int); // error: conflicting-types
int b();
int b(int, ...); // error: conflicting-types
void c(int);
void c() {} // error: conflicting-types
char d();
int d(); // error: conflicting-types
