// extensions: storage
auto int global; // error: invalid-storage
static extern int both; // error: invalid-storage
void f(void) {
  extern int n = 1; // error: invalid-initializer
}
