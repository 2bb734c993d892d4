// extensions: storage
void f(int n) {
  static int copy = n; // error: non-constant-initializer
  static int *where = &n; // error: non-constant-initializer
  static int size = sizeof n;
}
