// More locals than one word has bits.
int f(int n) {
  int a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15;
  int a16, a17, a18, a19, a20, a21, a22, a23, a24, a25, a26, a27, a28, a29, a30, a31;
  int b0, b1, b2, b3, b4, b5, b6, b7, b8, b9, b10, b11, b12, b13, b14, b15;
  int b16, b17, b18, b19, b20, b21, b22, b23, b24, b25, b26, b27, b28, b29, b30, b31;
  int c0, c1, c2, c3, c4, c5, c6, c7;
  if (n) a0 = b0 = c0 = 1; else a0 = b0 = c0 = 2;
  if (n) a1 = 1; else a2 = 1;
  if (n) a3 = 1; else b1 = 1;
  if (n) a4 = 1; else c1 = 1;
  if (n) b2 = 1; else a5 = 1;
  if (n) b3 = 1; else b4 = 1;
  if (n) b5 = 1; else c2 = 1;
  if (n) c3 = 1; else a6 = 1;
  if (n) c4 = 1; else b6 = 1;
  if (n) c5 = 1; else c6 = 1;
  n = a0 + b0 + c0;
  n = a1 + a2; // warning: used-before-set, used-before-set
  n = a3 + b1; // warning: used-before-set, used-before-set
  n = a4 + c1; // warning: used-before-set, used-before-set
  n = b2 + a5; // warning: used-before-set, used-before-set
  n = b3 + b4; // warning: used-before-set, used-before-set
  n = b5 + c2; // warning: used-before-set, used-before-set
  n = c3 + a6; // warning: used-before-set, used-before-set
  n = c4 + b6; // warning: used-before-set, used-before-set
  n = c5 + c6; // warning: used-before-set, used-before-set
  return n;
}
int g(void) {
  int last;
  return last; // warning: used-before-set
}
