void f(int n) {
  char a;
  int big[30000000];
  int bigger[37000000];
}
