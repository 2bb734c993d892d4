void f(int a, int *p) {
  a = a * 2;
  a * 2 + 1 > a && a++, a--; // reads as: ((((a * 2) + 1) > a) && (a++)), (a--);
  *p = a;
  ;
}
