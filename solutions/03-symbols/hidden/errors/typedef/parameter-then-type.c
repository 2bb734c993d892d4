// extensions: typedef
void f(int n) {
  typedef char n; // error: different-kind
  for (typedef int step; ; ) {} // error: non-variable-in-for
}
