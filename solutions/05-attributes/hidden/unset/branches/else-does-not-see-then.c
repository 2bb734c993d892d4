int f(int n) {
  int a;
  if (n) a = 1;
  else n = a; // warning: used-before-set
  return a;
}
