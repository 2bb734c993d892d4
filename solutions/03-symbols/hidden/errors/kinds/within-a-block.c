void f(int p) {
  int a;
  int a(void); // error: different-kind
  int b(void);
  int b; // error: different-kind
  int p(void); // error: different-kind
}
