int f();
int f(int);
int done; // expect: int
