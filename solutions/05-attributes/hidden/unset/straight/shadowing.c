int f(int x) {
  int y;
  { int y; y = x; x = y; }
  { int x; return x + y; } // warning: used-before-set, used-before-set
}
