void f(int *, char (*)[2]);
void f();
void f(int a[9], char b[][2]) {} // type: void (int *, char (*)[2])
void g();
void g(void) {} // type: void (void)
