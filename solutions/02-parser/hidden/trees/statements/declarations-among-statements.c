void f(int a) {
  a;
  int b = a;
  {}
  { struct pair { int x, y; } p = {1, 2,}; b; }
  int g(void);
  while (b) ;
}
