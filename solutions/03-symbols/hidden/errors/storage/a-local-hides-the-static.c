// extensions: storage
static int n;
void f(int n) {
  { extern int n; } // error: conflicting-linkage
}
