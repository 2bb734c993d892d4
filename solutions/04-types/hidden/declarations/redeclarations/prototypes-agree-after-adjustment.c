void f(int *, char (*)[2]);
void f();
void f(int a[9], char b[][2]) {} // expect: void (int *, char (*)[2])
void g();
void g(void) {} // expect: void (void)
