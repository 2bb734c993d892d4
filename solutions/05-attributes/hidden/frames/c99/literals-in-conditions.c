// extensions: c99
int *global = (int[]){1};
void f(int n) { while ((char[3]){n}[0]) { _Bool b = (int){n--}; } }
void g(void) { (int){0}; }
