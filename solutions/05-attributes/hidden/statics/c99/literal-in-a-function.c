// extensions: storage, c99
void f(void) {
  static int *p = (int[]){1}; // error: non-constant-initializer
}
