int f();
int f(int);
int done; // type: int
