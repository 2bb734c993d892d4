int f(void);
int a = 1;
int b = a; // error: non-constant-initializer
int c = f(); // error: non-constant-initializer
int d = (1, 2); // error: non-constant-initializer
int e = 0 && f();
