// extensions: storage
void f(static int n) { // error: invalid-storage
  static int inner(void); // error: invalid-storage
  static int fine;
}
