void f(int a) {
  a++;
  int b = a;
  {}
  { struct pair { int x, y; } p = {1, 2,}; b = p.x; }
  int g(void);
  while (b = b - 1, b) ;
}
