int f();
int f();
int f(int n) {} // type: int (int)
void g(void);
void g() {} // type: void ()
