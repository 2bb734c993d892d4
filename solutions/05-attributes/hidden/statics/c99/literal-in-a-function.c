// extensions: storage, c99
int *q = (int[]){1};
void f(void) {
  static int *p = (int[]){1}; // error: non-constant-initializer
}
